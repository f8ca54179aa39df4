import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { namesFor } from "./scaffold-starter.js";
import { scaffoldStandalone } from "./scaffold-standalone.js";
import { scaffoldInWorkspace } from "./scaffold-workspace.js";
import { listPackages, read, ROOT } from "./workspace.js";

const temporary = mkdtempSync(join(tmpdir(), "inv-scaffold-"));
afterAll(() => rmSync(temporary, { recursive: true, force: true }));

const textOf = (...path: string[]): string => readFileSync(join(temporary, ...path), "utf8");

function node(root: string, ...args: string[]) {
  const env = { ...process.env, INIT_CWD: temporary, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

const scaffold = (root: string, ...args: string[]) =>
  node(root, "--import", "tsx", "packages/internal/scripts/src/scaffold.ts", ...args);

test("a package that stands alone lands where the user stood, and depends on the protocol only", () => {
  const { status, output } = scaffold(ROOT, "@acme/is-even", "--out", "alone", "--registry", "http://127.0.0.1:4873");
  expect([status, output]).toEqual([0, expect.stringContaining("npm install")]);
  const manifest = JSON.parse(textOf("alone/package.json"));
  expect(manifest.name).toBe("@acme/is-even");
  expect(manifest.dependencies).toEqual({ "@inv/protocol": expect.stringMatching(/^\^\d/) });
  expect(textOf("alone/src/index.ts")).toContain("export const isEven =");
  expect(textOf("alone/.npmrc")).toBe("@inv:registry=http://127.0.0.1:4873\n");
});

test("it says that a source is needed if none was named", () => {
  expect(scaffoldStandalone("is-even", join(temporary, "bare"), {})).toContain("no public registry");
});

test("it takes from tarballs all that its tests need, and names one that is missing", () => {
  const tarballs = join(temporary, "tarballs");
  const out = join(temporary, "vendored");
  expect(() => scaffoldStandalone("is-even", out, { tarballs })).toThrow(/has no inv-async-.*\.tgz/);
  expect(existsSync(out)).toBe(false);

  mkdirSync(tarballs);
  for (const { shortName, directory } of listPackages()) {
    const { version } = JSON.parse(read(`${directory}/package.json`));
    writeFileSync(join(tarballs, `inv-${shortName}-${version}.tgz`), shortName);
  }
  scaffoldStandalone("is-even", out, { tarballs });
  const { devDependencies } = JSON.parse(textOf("vendored/package.json"));
  for (const name of ["testing", "compile", "core", "protocol"]) {
    expect(textOf("vendored", devDependencies[`@inv/${name}`].replace("file:", ""))).toBe(name);
  }
  expect(devDependencies).not.toHaveProperty("@inv/is-string");
});

test("a package in the workspace is synced, and passes as it is", { timeout: 180_000 }, () => {
  const copy = join(temporary, "workspace");
  const filter = (path: string) => !["node_modules", "dist", ".git", "coverage"].includes(basename(path));
  for (const entry of readdirSync(ROOT)) cpSync(join(ROOT, entry), join(copy, entry), { recursive: true, filter });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");

  expect(scaffold(copy, "is-scaffolded", "--no-install")).toMatchObject({ status: 0 });
  const directory = "packages/validators/is-scaffolded";
  expect(JSON.parse(textOf("workspace", directory, "package.json")).name).toBe("@inv/is-scaffolded");
  expect(textOf("workspace/packages/all/src/index.ts")).toContain('"@inv/is-scaffolded"');
  const { status, output } = node(
    copy,
    "node_modules/vitest/vitest.mjs",
    "run",
    directory,
    "--typecheck.enabled=false",
  );
  expect([status, output]).toEqual([0, expect.stringContaining("1 passed")]);
});

test("nothing is overwritten, and no export is doubled", () => {
  mkdirSync(join(temporary, "used"));
  writeFileSync(join(temporary, "used/README.md"), "Mine");
  expect(() => scaffoldStandalone("is-even", join(temporary, "used"), {})).toThrow("not an empty directory");
  expect(textOf("used/README.md")).toBe("Mine");
  expect(() => scaffoldInWorkspace("is-string", false)).toThrow("@inv/is-string exists already");
  expect(() => scaffoldInWorkspace("validate-value", false)).toThrow("@inv/core exports validateValue already");
});

test.each(["", "isEven", "../up", "is--even", "2fa", "class", "test"])("%j is no name", (name) => {
  expect(() => namesFor(name)).toThrow(/name/);
});

test("a mistake on the command line gets a message and no stack", () => {
  expect(scaffold(ROOT, "is-even", "--tarballs", "x")).toEqual({
    status: 1,
    output: "--registry and --tarballs go with --out.\n",
  });
});
