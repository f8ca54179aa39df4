import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { checkManifest } from "./check-manifest.js";
import { findManifests } from "./find-manifests.js";
import { readText } from "./read-text.js";
import { summarise } from "./summarise.js";

const folder = mkdtempSync(join(tmpdir(), "inv-start-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, content: string | Buffer): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Runs the example as npm does when it is called from `folder`. */
const start = (...args: string[]) =>
  spawnSync(process.execPath, ["--import", "tsx", "packages/internal/examples/src/start.ts", ...args], {
    cwd: fileURLToPath(new URL("../../../../", import.meta.url)),
    env: { ...process.env, INIT_CWD: folder, NO_COLOR: "1" },
    encoding: "utf8",
  });

describe("reading", () => {
  const text = '{\r\n"author": "Zoë 😀"\r\n}';
  const utf16 = (content: string): Buffer => Buffer.from(content, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\uFEFF${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\uFEFF${text}`).swap16()],
  ])("reads %s", (_, bytes) => expect(readText(write("encoded.json", bytes))).toEqual({ text }));

  test.each([
    [Buffer.from('{\n"author": "Zoë"}', "latin1"), "Is not valid UTF-8 at line 2; save it as UTF-8"],
    [utf16("\uFEFF{}").subarray(0, -1), "Is not valid UTF-16LE at line 1; save it as UTF-8"],
    [Buffer.from("fffe00007b0000007d000000", "hex"), "Is UTF-32; save it as UTF-8"],
    [" \n", "Is empty"],
    ['{\n"a": 1,\n}', expect.stringMatching(/^Must be valid JSON: .*line 3, column 1\)$/)],
  ])("names the cause (%#)", (content, unreadable) => {
    expect(checkManifest(write("bad.json", content))).toEqual({ unreadable, errors: [] });
  });
});

test("the summary counts each file once, and groups faults by kind", () => {
  write("modules/a/package.json", '{ "keywords": [1, 2] }');
  write("modules/a/node_modules/@s/b/package.json", '{ "keywords": ["a", 3], "main": false }');
  write("modules/c/package.json", "{}");
  write("modules/d/package.json", "");
  const root = join(folder, "modules");
  symlinkSync(join(root, "a"), join(root, "link"), "junction");
  expect(summarise(findManifests(root), root).split("\n")).toEqual([
    "Checked 4: 1 valid, 3 with oddities",
    "   2 × In keywords: Must be a string",
    "       @s/b, a",
    "   1 × At main: Must be a string",
    "       @s/b",
    "   1 × Is empty",
    "       d",
  ]);
});

describe("npm start", () => {
  test("shows an error, a warning and a report, checks the install, and succeeds", () => {
    const { status, stdout, stderr } = start();
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toContain(`AggregateValidationError: One or more validation errors occurred:
 - At host: Required value is missing
 - At options: Encountered an unexpected property 'timout' (did you mean 'timeout'?)
 - At options -> tags -> 1: Must be a string`);
    expect(stdout).toContain(`> readLog("app.log", { tail: 5 }, show)
Warning at options -> tail: Use lines instead
The last 5 lines of app.log
> readLog("app.log", show)
The last 10 lines of app.log
> readLog(7, { lines: 0 }, show)
AggregateValidationError: Invalid arguments to readLog():
 - At path: Must be a string
 - At options -> lines: Must be at least 1
`);
    expect(stdout).toMatch(/✔ `queue` is not empty\n⨯ Method shift\(\) implemented\n[^]*\? Method at\(\) implemented/);
    expect(stdout).toMatch(/Checked \d{3,}: \d{3,} valid/);
  });

  test("checks files from where npm was called", () => {
    write("good.json", '{ "name": "a" }');
    expect(start("good.json")).toMatchObject({ status: 0, stdout: "✔ good.json\n" });
  });

  test("exits with 1 on a failure, after checking every file", () => {
    write("wrong.json", '{ "version": 1, "files": [true] }');
    write("fine.json", "{}");
    const { status, stdout, stderr } = start("wrong.json", "absent.json", ".", "fine.json");
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
    expect(stdout.split("\n")).toEqual([
      "⨯ wrong.json",
      "  - At version: Must be a string",
      "  - At files -> 0: Must be a string",
      "⨯ absent.json: No such file",
      "⨯ .: Is a directory; name the package.json in it",
      "✔ fine.json",
      "",
    ]);
  });
});
