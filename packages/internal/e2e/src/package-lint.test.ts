import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect, inject, test } from "vitest";
import { listPackages, read } from "../../scripts/src/workspace.js";

test.each(listPackages())("$name passes publint and attw, and ships only what it should", async (pkg) => {
  const { version } = JSON.parse(read(`${pkg.directory}/package.json`));
  const tarball = new Uint8Array(readFileSync(join(inject("tarballs"), `inv-${pkg.shortName}-${version}.tgz`)));

  const lint = await publint({ pack: { tarball: tarball.buffer }, strict: true });
  expect(lint.messages.map((message) => formatMessage(message, lint.pkg))).toEqual([]);

  const contents = createPackageFromTarballData(tarball);
  expect(await checkPackage(contents)).toMatchObject({ types: { kind: "included" }, problems: [] });

  const home = `/node_modules/${pkg.name}/`;
  const files = contents.listFiles().map((file) => file.replace(home, ""));
  expect(files.filter((file) => !/^(dist\/|CHANGELOG.md$)/.test(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  expect(files.filter((file) => file.includes(".test"))).toEqual([]);
  for (const range of Object.values(lint.pkg.dependencies ?? {})) expect(range).toMatch(/^\^\d+\.\d+\.\d+/);
});
