import { execFile } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { createLinkedProject } from "./linked-project.js";

const project = createLinkedProject();
afterAll(() => rmSync(project, { recursive: true }));

const PRELUDE = `
  import * as inv from "@inv/all";
  const { anyProperty, arrayOf, either, equals, isNumber, isString, lazy, required, stripExtraProperties } = inv;
  const nest = (value, levels, wrap) => (levels ? nest(wrap(value), levels - 1, wrap) : value);
  const keyed = (count, item) => Object.fromEntries(Array.from({ length: count }, (_, index) => ["key" + index, item]));
  const ENGINES = {
    tryValidate: (value, rules) => inv.tryValidate(value, rules),
    remembered: (value, rules) => [undefined, undefined, value].map((each) => inv.tryValidate(each, rules))[2],
    validateArguments: (value, rules) => ({ ok: !!inv.validateArguments([value], [["value", rules]]) }),
    createValidator: (value, rules) => inv.createValidator(rules).try(value),
    compile: (value, rules) => inv.compile(rules).try(value),
    compiledTest: (value, rules) => ({ ok: inv.compile(rules).test(value) }),
    async: (value, rules) => inv.tryValidateAsync(value, rules),
    standardSchema: async (value, rules) => ({ ok: !(await inv.toStandardSchema(inv.compile(rules))["~standard"].validate(value)).issues }),
  };
`;

/** Runs a program in a process with the default stack and a small heap, and gives the engines in which `value` fails. */
async function failingEngines(program) {
  const file = join(project, `${expect.getState().currentTestName.replace(/\W+/g, "-")}.mjs`);
  const report = `
    const failing = [];
    for (const [name, run] of Object.entries(ENGINES)) if (!(await run(value, rules)).ok) failing.push(name);
    console.log(JSON.stringify(failing));`;
  writeFileSync(file, PRELUDE + program + report);
  const { stdout } = await promisify(execFile)(process.execPath, ["--max-old-space-size=256", file]);
  return JSON.parse(stdout);
}

test.each([
  [
    "any JSON, on many arrays deep inside",
    `const rules = either([isString, isNumber, arrayOf(lazy(() => rules)), anyProperty({ value: lazy(() => rules) })]);
     const value = nest(Array.from({ length: 100_000 }, () => []), 300, (inner) => [inner]);`,
  ],
  [
    "twelve levels that each use the one below eight times",
    `const rules = nest(isString, 12, (below) => keyed(8, below));
     const value = nest("a", 12, (inner) => ({ key3: inner }));`,
  ],
  [
    "a chain of 499 levels, by either",
    `const rules = either([isString, { next: lazy(() => rules) }]);
     const value = nest("end", 499, (next) => ({ next }));`,
  ],
  [
    "a chain of 499 levels, by stripping",
    `const rules = stripExtraProperties({ next: lazy(() => rules) });
     const value = nest({}, 498, (next) => ({ next, extra: 1 }));`,
  ],
  ["a literal of 10,000 keys", `const rules = keyed(10_000, [required, isNumber]); const value = keyed(10_000, 1);`],
  [
    "rules that nest 500 levels deep, with a wrapper at each",
    `const rules = nest(isString, 500, (below) => stripExtraProperties({ next: below })); const value = { next: {} };`,
  ],
  [
    "a union whose operators each have a lazy of their own, which checks each node once",
    `let checks = 0;
     const leaf = [isNumber, () => (++checks <= 512 * Object.keys(ENGINES).length ? undefined : new inv.ValidationError("Again"))];
     const operator = (_, index) => ({ op: equals(index), left: lazy(() => [required, rules]), right: lazy(() => [required, rules]) });
     const rules = either([[{ n: leaf }], ...Array.from({ length: 40 }, operator)]);
     const tree = (levels) => (levels ? { op: 39, left: tree(levels - 1), right: tree(levels - 1) } : { n: 1 });
     const value = tree(9);`,
  ],
])("every engine passes %s", async (_, program) => {
  expect(await failingEngines(program)).toEqual([]);
});
