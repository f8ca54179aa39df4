import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { check, fieldStates, equals, either, isNumber, lazy, required, tester } from "@inv/all";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listPackages, ROOT } from "../../scripts/src/workspace.js";

/** The inputs are a fifth of those that must fit in 512 MB, and so is the heap. */
const HEAP_MB = 102;

const PROGRAM = `
import * as inv from "@inv/all";
const { anyProperty, arrayOf, either, isBoolean, isNumber, isString, lazy, required } = inv;
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const nest = (levels, inner, wrap) => times(levels, () => 0).reduce(wrap, inner);
const json = either([isString, isNumber, isBoolean, arrayOf(lazy(() => json)), anyProperty({ value: lazy(() => json) })]);
const union = either([isString, { next: [required, lazy(() => union)] }]);
const stripped = inv.stripExtraProperties({ next: lazy(() => stripped) });
const row = { a: [required, isNumber], b: [required, isString], c: isNumber, d: isString, e: isBoolean };
const next = times(499, () => "next");

// Each gives a value, its rules, and the names that lead to its last field.
const [value, rules, names] = {
  arrays: () => [nest(300, times(60_000, () => []), (below) => [below]), json, [...times(300, () => "item0"), "item59999"]],
  rows: () => [times(20_000, (a) => ({ a, b: "b", c: 1, d: "d", e: true })), arrayOf(row), ["item19999", "a"]],
  shared: () => [{}, nest(6, required, (below) => Object.fromEntries([..."abcdefgh"].map((key) => [key, below]))), [..."hhhhhh"]],
  union: () => [nest(499, "end", (next) => ({ next })), union, next],
  json: () => [nest(499, "end", (next) => ({ next })), json, next],
  stripped: () => [nest(498, {}, (next) => ({ next, extra: 1 })), stripped, next],
}[process.argv[2]]();

const result = process.argv[3] === "check" ? inv.check(rules, value) : inv.fieldStates(value, rules);
console.log(JSON.stringify({ ok: result.ok, last: result.fields && names.reduce((group, name) => group[name], result.fields) }));
`;

describe("in a fresh process, with a small heap and the default stack", () => {
  let directory;
  const run = async (...args) => {
    const flags = [`--max-old-space-size=${HEAP_MB}`, join(directory, "program.mjs")];
    return JSON.parse((await promisify(execFile)(process.execPath, [...flags, ...args])).stdout);
  };

  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), "inv-limits-"));
    await build({
      stdin: { contents: PROGRAM, resolveDir: ROOT },
      alias: Object.fromEntries(listPackages().map((pkg) => [pkg.name, join(ROOT, pkg.directory, "src/index.ts")])),
      outfile: join(directory, "program.mjs"),
      bundle: true,
      platform: "node",
      format: "esm",
      logLevel: "error",
    });
  });
  afterAll(() => rmSync(directory, { recursive: true }));

  test.each([
    ["many arrays inside 300 levels", "arrays", {}],
    ["many rows of five fields", "rows", { value: 19_999, isRequired: true }],
    ["six levels of shared literals", "shared", { isRequired: true }],
    ["499 levels of a union", "union", { value: "end", isRequired: true }],
    ["499 levels of any JSON", "json", { value: "end", isRequired: false }],
    ["499 levels that are stripped", "stripped", { next: { isRequired: false } }],
  ])("check and fieldStates take %s", async (_, input, last) => {
    expect(await Promise.all([run(input, "check"), run(input, "fieldStates")])).toEqual([
      { ok: true },
      { ok: true, last },
    ]);
  });
});

describe.each([
  ["check", (value, rules) => check(rules, value)],
  ["fieldStates", fieldStates],
])("the work of %s", (_, view) => {
  test("is the same whether 40 operators share one lazy or each has its own", () => {
    const tree = (levels) => (levels ? { op: 39, left: tree(levels - 1), right: tree(levels - 1) } : 1);
    const [shared, own] = [true, false].map((shares) => {
      let count = 0;
      const one = lazy(() => rules);
      const operand = () => (shares ? one : lazy(() => rules));
      const operator = (_, op) => ({ op: equals(op), left: operand(), right: operand() });
      const rules = [tester(() => ++count), either([isNumber, ...Array.from({ length: 40 }, operator)])];
      expect(view(tree(5), rules).ok).toBe(true);
      return count;
    });
    expect(own).toBe(shared);
    // Each of the 31 operators and the root is checked once, and each of the 32 numbers once for each branch.
    expect(own).toBe(31 + 32 * 40);
  });

  test("grows with the keys of a literal, and not with their square", () => {
    const [small, large] = [1000, 10_000].map((length) => {
      let reads = 0;
      const counted = (object) =>
        new Proxy(object, {
          get: (target, key) => (reads++, target[key]),
          ownKeys: (target) => ((reads += length), Reflect.ownKeys(target)),
        });
      const names = Array.from({ length }, (_, index) => `key${index}`);
      const rule = [required, counted({ ...isNumber })];
      const rules = Object.fromEntries(names.map((name) => [name, rule]));
      expect(view(counted(Object.fromEntries(names.reverse().map((name) => [name, 1]))), rules).ok).toBe(true);
      return reads;
    });
    expect(large).toBeLessThan(small * 11);
  });
});
