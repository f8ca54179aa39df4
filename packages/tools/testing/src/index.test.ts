import { arrayOf } from "@inv/array-of";
import { isString } from "@inv/is-string";
import { combinator, defineCombinator, defineFactory, defineTransform, defineValidator } from "@inv/protocol";
import { RuleError, sameValue, ValidationError, withFlow } from "@inv/protocol";
import type { Loose, Rules, ValidatorDefinition } from "@inv/protocol";
import { tester } from "@inv/tester";
import { describe, expect, test } from "vitest";
import { checkConformance, evaluateSchema, type Samples } from "./index.js";

const SOUND: ValidatorDefinition = {
  code: "isEven",
  message: "Must be even",
  test: (value: Loose) => Number.isInteger(value) && value % 2 === 0,
  jsonSchema: { type: "integer", multipleOf: 2 },
};
const SAMPLES: Samples = { accepts: [2], rejects: [3] };

const even = (changes: object = {}): Rules => defineValidator({ ...SOUND, ...changes });
const converting = (convert: (value: Loose) => unknown, more = {}): Rules =>
  defineTransform({ code: "mine", convert, ...more });
const staged = (build: Loose): Rules => defineCombinator({ code: "mine", children: [{ rules: even() }], build });
const stateful = /^a$/g;
let calls = 0;

describe("passes", () => {
  test.each<[string, Rules, Samples]>([
    ["a sound validator", even(), { ...SAMPLES, code: "isEven", message: "Must be even" }],
    ["one written by hand", { [Symbol.for("inv.marker")]: "validator", version: 1, ...SOUND }, SAMPLES],
    [
      "a tree of rules",
      { all: arrayOf(even()) },
      { accepts: [{ all: [2, null] }], rejects: [{ all: [3] }, { al: [] }] },
    ],
    ["a predicate that is not ready for symbols", tester((value) => value % 2 === 0), SAMPLES],
    ["a caller's message that is not either", even({ customMessage: (value: Loose) => `Not ${value}` }), SAMPLES],
    ["a rule that reads data", tester((value, { data }) => value === data), { ...SAMPLES, options: { data: 2 } }],
    ["an async rule", tester(async (value) => value === 2), { ...SAMPLES, async: true }],
    [
      "outputs of one structure",
      converting(() => ({ a: new Map([[1, [new Date(0)]]]), b: NaN })),
      { converts: [[1, { b: NaN, a: new Map([[1, [new Date(0)]]]) }]] },
    ],
  ])("%s", (_, rule, samples) => expect(checkConformance(rule, samples)).resolves.toBeUndefined());
});

describe("fails on", () => {
  test.each<[string, Rules, string, Samples?]>([
    ["a later version", even({ version: 99 }), "upgrade @inv/core"],
    ["a factory that was not called", defineFactory("mine()", 0, even) as never, "Call the factory"],
    ["no code", even({ code: undefined }), "A marker needs a code"],
    ["no message", arrayOf(even({ message: undefined })), "The marker isEven needs a message"],
    ["a trait of the wrong type", even({ typeCheck: "yes" }), "needs a boolean as typeCheck"],
    ["a bad seesMissing", even({ seesMissing: "always" }), "as seesMissing"],
    ["a refused sample", even(), "accepts[0]: must pass, but fails with isEven", { accepts: [3] }],
    ["an accepted sample", even(), "rejects[0]: must fail, but passes", { rejects: [2] }],
    ["another code", even(), "must have the code odd, but has isEven", { ...SAMPLES, code: "odd" }],
    ["another message", even(), 'must have the message "Odd"', { ...SAMPLES, message: "Odd" }],
    ["a missing value that it never sees", even(), "unless it declares seesMissing", { rejects: [null] }],
    [
      "a crash on a missing value",
      even({ seesMissing: true, test: (value: Loose) => value.valueOf() === 2 }),
      "on null and undefined, throws TypeError",
    ],
    ["a crash on an awkward value", even({ test: (value: Loose) => value % 2 === 0 }), "a bigint: throws TypeError"],
    ["a crash in a function rule", (value: Loose) => void value.trim(), "throws TypeError", { accepts: ["a"] }],
    [
      "a crash in a message",
      even({ message: (value: Loose) => (value < 0 ? "Must be even and positive" : "Must be even") }),
      "a symbol",
    ],
    ["a crash in an easy combinator", combinator((value) => void [...value]), "throws TypeError", { accepts: [[]] }],
    ["a verdict that is no boolean", even({ test: (value: Loose) => (value === 2 ? 1 : 0) }), "true or false"],
    [
      "a quoted input",
      even({ message: (value: Loose) => (typeof value === "string" ? value + "?" : "Odd") }),
      "a password: is quoted",
    ],
    [
      "a reversed input",
      converting((value) => (Array.isArray(value) ? value.reverse() : value)),
      "was written to",
      { accepts: [[1, 2]] },
    ],
    [
      "a write deep down",
      converting((value) => (value?.a?.set?.(1, 2), value)),
      "accepts[0]: was written to",
      { accepts: [{ a: new Map() }] },
    ],
    [
      "a needless copy",
      converting((value) => (Array.isArray(value) ? [...value] : value)),
      "as it went in",
      { accepts: [[1]] },
    ],
    ["a wrong output", converting(() => [new Date(1)]), "another output", { converts: [[1, [new Date(2)]]] }],
    ["an output of the wrong kind", converting(() => new Set()), "another output", { converts: [[1, {}]] }],
    [
      "a regex with state",
      even({ test: (value: Loose) => typeof value === "string" && stateful.test(value) }),
      "a second run fails",
      { accepts: ["a"] },
    ],
    [
      "codes that vary",
      () => new ValidationError("Must", { code: `code${calls++}` }),
      "a second run fails with code",
      { rejects: [1] },
    ],
    [
      "a sentence as a code",
      () => new ValidationError("Must", { code: "not even" }),
      "code is no name",
      { rejects: [1] },
    ],
    [
      "a flow that its step does not keep",
      staged(withFlow({ kind: "same" }, () => (value) => value)),
      "compile fails",
      { accepts: [3] },
    ],
    [
      "a step that differs in an async run",
      staged(
        (plan: Loose, site: Loose) => (value: unknown, scope: Loose) =>
          scope.settings.call ? value : sameValue(plan, site)(value, scope),
      ),
      "tryValidateAsync passes",
    ],
    [
      "paths that hold only at the root",
      staged(() => (value: unknown, scope: Loose) => scope.report(new ValidationError("Must", { value }))),
      "as the property 'field'",
      { rejects: [3] },
    ],
    ["a schema that takes too much", even({ jsonSchema: { multipleOf: 2 } }), "fails, but its JSON Schema accepts it"],
    ["a schema that takes too little", even({ jsonSchema: { const: 2 } }), "passes, but its JSON Schema refuses it"],
    ["a schema that is none", even({ jsonSchema: { type: "int" } }), "names an unknown type"],
    [
      "a pattern that is not its test",
      defineValidator({ ...isString, meta: { pattern: /^a$/ } }),
      "meta.pattern",
      { accepts: ["a"] },
    ],
    [
      "a removal that it does not declare",
      converting((value) => (value === "-" ? undefined : value), { jsonSchema: true }),
      "removes: true",
      { converts: [["-", undefined]] },
    ],
    [
      "what the caller's evaluator finds",
      even(),
      "its JSON Schema refuses it",
      { ...SAMPLES, evaluateSchema: () => false },
    ],
    ["an async rule's wrong verdict", tester(async () => true), "must fail", { ...SAMPLES, async: true }],
  ])("%s", (_, rule, problem, samples = SAMPLES) => expect(checkConformance(rule, samples)).rejects.toThrow(problem));
});

test.each(["User", "v1.User", "user-name"])("evaluateSchema follows a reference to %s", (name) => {
  const schema = { $ref: `#/$defs/${name}`, $defs: { [name]: { type: "string" } } };
  expect([evaluateSchema(schema, "Ada"), evaluateSchema(schema, 7)]).toEqual([true, false]);
});

test("tells each fault once, with the values that show it", async () => {
  const error: unknown = await checkConformance(even(), { accepts: [1, 3, 5, 7], rejects: [2] }).catch((it) => it);
  expect((error as Error).message).toBe(
    [
      "The rule does not conform:",
      ' - accepts[0], accepts[1], accepts[2] and 1 more: must pass, but fails with isEven "Must be even"',
      " - rejects[0]: must fail, but passes",
    ].join("\n"),
  );
});

test.each([
  [undefined],
  [{}],
  [{ accept: [2] }],
  [{ accepts: 2 }],
  [{ converts: [2] }],
  [{ accepts: [2], code: "isEven" }],
])("samples that would check nothing are a RuleError: %j", (samples) =>
  expect(checkConformance(even(), samples as Samples)).rejects.toThrow(RuleError),
);
