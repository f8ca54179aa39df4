import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "./workspace.js";

const tarballs = (argument: string) =>
  spawnSync(process.execPath, ["--import", "tsx", "packages/internal/scripts/src/tarballs.ts", argument], {
    cwd: ROOT,
    encoding: "utf8",
  });

test("--help gives the usage", { timeout: 60_000 }, () => {
  expect(tarballs("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: npm run tarballs/) });
});

test("a misspelt option is named above the usage, with no stack", { timeout: 60_000 }, () => {
  const { status, stderr } = tarballs("--uot");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Unknown option '--uot'\.\n\nUsage: npm run tarballs/);
});
