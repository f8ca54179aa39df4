// What docs/guides/migrating.md says about changing only the imports: each program is run on both libraries.
import * as inv from "@inv/all";
import { describe, expect, test } from "vitest";
import { published } from "./published.js";

const NAMES = `required is-string is-number is-boolean is-function is-plain-object default-to array-of either
  any-property allow-extra-properties`.split(/\s+/);

const validatem = {
  ...published("core"),
  ValidationError: published("error"),
  ...Object.fromEntries(NAMES.map((name) => [name.replace(/-(.)/g, (_, c) => c.toUpperCase()), published(name)])),
};

const argumentsOf = function () {
  return arguments;
};

function outcome(program, library) {
  try {
    return { value: program(library) };
  } catch (error) {
    if (!error.errors) return error.name;
    return { at: error.errors.map(({ path }) => path.map((segment) => segment.name ?? segment).join(".")) };
  }
}

describe("the same on both", () => {
  const user = (l) => ({
    name: [l.required, l.isString],
    admin: [l.isBoolean, l.defaultTo(false)],
    tags: l.arrayOf([l.required, l.either([l.isString, l.isNumber])]),
    scores: l.anyProperty({ key: l.isString, value: [l.required, l.isNumber] }),
    more: l.allowExtraProperties({ id: [[l.required], null, l.isNumber, (id) => id + 1] }),
    even: (n) => {
      if (n % 2) throw new l.ValidationError("Must be even");
    },
  });

  test.each([
    { name: "a" },
    { name: "a", admin: true, tags: ["x", 1], scores: { x: 1 }, more: { id: 1, other: 2 }, even: 2 },
    { admin: 1, tags: [null, true], scores: { x: "1" }, more: {}, even: 1 },
    { name: "a", other: 1 },
    "text",
    null,
  ])("rule lists, on %j", (value) => {
    const program = (l) => [l.testValue(value, user(l)), l.validateValue(value, user(l))];
    expect(outcome(program, inv)).toEqual(outcome(program, validatem));
  });

  const CALLS = [["a"], ["a", 1], ["a", null, { retries: 1 }], [], [1, "b", { retries: "c" }], ["a", 1, {}, 4]];
  const asObject = (l) => ({
    host: [l.required, l.isString],
    port: [l.isNumber, l.defaultTo(80)],
    options: [l.defaultTo({}), { retries: [l.defaultTo(3), l.isNumber] }],
  });
  const asList = (l) => Object.entries(asObject(l)).map(([name, rules]) => [name, ...rules]);

  test.each(CALLS.map((call) => [call]))("definitions in both forms, on %j", (call) => {
    for (const definitions of [asObject, asList]) {
      const program = (l) => l.validateArguments(argumentsOf(...call), definitions(l));
      expect(outcome(program, inv)).toEqual(outcome(program, validatem));
    }
  });

  test.each([[[]], [[{ name: "a" }]], [[{ name: 1 }]], [[{}, 2]]])("validateOptions, on %j", (call) => {
    const program = (l) => l.validateOptions(argumentsOf(...call), { name: [l.isString, l.defaultTo("x")] });
    expect(outcome(program, inv)).toEqual(outcome(program, validatem));
  });
});

const passes = (value) => ({ value });
const failsAt = (...at) => ({ at });

test.each([
  ["required beside a default", (l) => l.validateValue(null, [l.required, l.defaultTo(1)]), failsAt(""), passes(1)],
  ["a function that gives a boolean", (l) => l.validateValue(1, () => false), passes(false), "RuleError"],
  ["undefined as a rule", (l) => l.validateValue(1, [undefined]), passes(1), "RuleError"],
  ["a class instance", (l) => l.testValue(new (class {})(), {}), passes(false), passes(true)],
  ["a key with no rules", (l) => l.testValue({ a: 1 }, { a: [] }), passes(false), passes(true)],
  [
    "errors beside an unexpected key",
    (l) => l.validateValue({ b: 1 }, { a: l.required }),
    failsAt(""),
    failsAt("", "a"),
  ],
  ["Infinity", (l) => l.testValue(Infinity, l.isNumber), passes(true), passes(false)],
  ["a boxed string", (l) => l.testValue(new String("a"), l.isString), passes(true), passes(false)],
  ["an output that did not change", (l) => ((o) => l.validateValue(o, {}) === o)({}), passes(false), passes(true)],
  [
    "callIfNull",
    (l) => l.validateValue(null, Object.assign(() => 1, { callIfNull: true })), // prettier-ignore
    passes(1),
    "RuleError",
  ],
  [
    "the rest, by symbol",
    (l) => l.validateArguments(argumentsOf(1, 2), { [validatem.RemainingArguments]: [] }),
    passes([[1, 2]]),
    "RuleError",
  ],
  [
    "an empty rest",
    (l) => l.validateArguments(argumentsOf(1), { a: [], [l.RemainingArguments ?? "...rest"]: [] }),
    "Error",
    passes([1, []]),
  ],
])("differs: %s", (_, program, before, after) => {
  expect(outcome(program, validatem)).toEqual(before);
  expect(outcome(program, inv)).toEqual(after);
});
