import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { read, ROOT } from "../../scripts/src/workspace.js";

const HERE = "packages/internal/typescript-versions";

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022", "esnext.disposable", "dom"],
  types: [],
  // Every declaration file of ours is checked, and so is what a library would emit.
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};

test.for(["oldest", "newest"])("the built declarations serve a program on the %s TypeScript", (which) => {
  const project = mkdtempSync(join(tmpdir(), "inv-typescript-"));
  onTestFinished(() => rmSync(project, { recursive: true }));
  mkdirSync(join(project, "node_modules/@inv"), { recursive: true });
  symlinkSync(join(ROOT, "packages/all"), join(project, "node_modules/@inv/all"), "junction");
  copyFileSync(join(ROOT, HERE, "src/consumer.mts"), join(project, "consumer.mts"));
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.mts"] }));

  const tsc = join(ROOT, HERE, `node_modules/typescript-${which}/bin/tsc`);
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: project,
    encoding: "utf8",
  });
  expect(stdout + stderr).toBe("");
  expect(status).toBe(0);
});

test("the docs name the versions that are checked", () => {
  const [newest, oldest] = read(`${HERE}/package.json`).match(/(?<=npm:typescript@)\d+\.\d+/g)!;
  expect(read("docs/reference/types.md")).toContain(`TypeScript ${oldest} or later`);
  expect(read("docs/reference/types.md")).toContain(`on ${oldest} and on ${newest}`);
});
