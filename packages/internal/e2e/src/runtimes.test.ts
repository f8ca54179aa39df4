import { build } from "esbuild";
import { expect, inject, test } from "vitest";
import { runInChromium } from "./browser.js";
import { run, tool, USER_ENV } from "./shell.js";

const project = inject("installed");

const AREAS = ["core", "formats", "conversions", "views", "interop", "async", "compile"];
const ALL_PASSED = Object.fromEntries(AREAS.map((area) => [area, "passed"]));

test.each([
  ["Node 20", "node20/bin/node", [], /^Node 20\./],
  ["Node 22", "node22/bin/node", [], /^Node 22\./],
  ["Node 24", "node24/bin/node", [], /^Node 24\./],
  ["Bun", ".bin/bun", ["--no-install"], /^Bun /],
  ["Deno", ".bin/deno", ["run", "--no-remote"], /^Deno /],
])("%s passes the smoke suite", async (_, path, flags, runtime) => {
  const env = { ...USER_ENV, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  expect(JSON.parse(await run(project, [tool(path), ...flags, "smoke/main.js"], env))).toEqual({
    runtime: expect.stringMatching(runtime),
    results: ALL_PASSED,
    compiled: true,
    generatesCode: ["compile"],
  });
});

test("where Node forbids generating code, all works and only compile attempts it", async () => {
  expect(JSON.parse(await run(project, ["node", "--disallow-code-generation-from-strings", "smoke/main.js"]))).toEqual({
    runtime: expect.stringMatching(/^Node /),
    results: ALL_PASSED,
    compiled: false,
    generatesCode: ["compile"],
  });
});

test.each([
  ["default-src 'none'; script-src 'self'", false],
  ["default-src 'none'; script-src 'self' 'unsafe-eval'", true],
])("Chromium passes the smoke suite under %s", async (policy, compiled) => {
  // Bundled as an application would be.
  const { outputFiles } = await build({
    absWorkingDir: project,
    entryPoints: ["smoke/main.js"],
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(JSON.parse(await runInChromium(outputFiles[0]!.text, policy))).toEqual({
    runtime: expect.stringContaining("HeadlessChrome"),
    results: ALL_PASSED,
    compiled,
    generatesCode: ["compile"],
  });
});
