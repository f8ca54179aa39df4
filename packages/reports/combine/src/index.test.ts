import { RuleError, tryValidate, validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { deprecated } from "@inv/deprecated";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isString } from "@inv/is-string";
import { matchesFormat } from "@inv/matches-format";
import { setMessages } from "@inv/messages";
import { min } from "@inv/min";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { withMessage } from "@inv/with-message";
import { afterEach, describe, expect, test, vi } from "vitest";
import { combine, combineWithReducer, type Verdict } from "./index.js";

const PASS = { error: false, message: "" };
const messages = (list: string[], { message }: Verdict): string[] => [...list, message];

afterEach(() => setMessages());

describe("combine", () => {
  test("gives the first failure, and runs nothing after it", () => {
    const lookUp = vi.fn();
    const check = combine(required, isString, lookUp);
    expect(check(undefined)).toEqual({ error: true, message: "Required value is missing" });
    expect(check(42)).toEqual({ error: true, message: "Must be a string" });
    expect(lookUp).not.toHaveBeenCalled();
    expect(check("a")).toEqual(PASS);
    expect(combine()(1)).toEqual(PASS);
  });

  test("an empty message is still a failure", () => {
    expect(combine(tester(() => false, ""))(1)).toEqual({ error: true, message: "" });
  });

  test("ignores the further arguments that map and form libraries pass", () => {
    expect(["a", 1].map(combine(isString)).map(({ error }) => error)).toEqual([false, true]);
  });

  test("is a rule, with the outputs, codes and paths of its own rules", () => {
    const name = combine(required, trim);
    expect(validateValue({ name: " Ada " }, { name })).toEqual({ name: "Ada" });
    expect(tryValidate({}, { name }).errors).toMatchObject([{ code: "required", path: ["name"] }]);
    expect(combine(combine(toNumber), min(5))("7")).toEqual(PASS);
  });

  test("reads the global catalog on each call", () => {
    const check = combine(required);
    setMessages({ required: "Obligatoire" });
    expect(check(null).message).toBe("Obligatoire");
  });

  test("refuses mistakes in the rules at once", () => {
    expect(() => combine(undefined as never)).toThrow(RuleError);
    expect(() => validateValue(1, combine as never)).toThrow("Call the factory: combine(...rules)");
  });
});

describe("combineWithReducer", () => {
  test("folds a verdict for every entry, in order", () => {
    const digit = matchesFormat(/\d/, "Digit");
    const capital = matchesFormat(/[A-Z]/, "Capital");
    const check = combineWithReducer([digit, false, isString, null, [capital, digit]], messages, []);
    expect(check("abc")).toEqual(["Digit", "", "Capital"]);
    expect(combineWithReducer([], messages, [])(1)).toEqual([]);
  });

  test("hands outputs on, and judges required at the end, as a list does", () => {
    expect(combineWithReducer([toNumber, min(5)], messages, [])("7")).toEqual(["", ""]);
    expect(combineWithReducer([required, defaultTo(1)], messages, [])(undefined)).toEqual(["", ""]);
    expect(combineWithReducer([withMessage("Name", required), emptyAsMissing], messages, [])("")).toEqual(["Name", ""]);
  });

  test("starts each call from a fresh, deep copy", () => {
    const initial = { found: { list: [] as string[], set: new Set<string>() } };
    const check = combineWithReducer(
      [isString],
      (result, { message }) => (result.found.list.push(message), result.found.set.add(message), result),
      initial,
    );
    expect(check(1)).toEqual(check(1));
    expect(check("a")).toEqual({ found: { list: [""], set: new Set([""]) } });
    expect(initial).toEqual({ found: { list: [], set: new Set() } });
  });

  test.each([undefined, null, 0, false, Math.max])("takes %s as the initial value", (initial) => {
    expect(combineWithReducer([isString], (result) => result, initial)("a")).toBe(initial);
  });

  test("is a rule, and follows the global catalog", () => {
    const check = combineWithReducer([required, trim], messages, []);
    expect(validateValue(" a ", check)).toBe("a");
    setMessages({ required: "Obligatoire" });
    expect(check(null)).toEqual(["Obligatoire", ""]);
  });

  test.each([
    [[isString, messages, []]],
    [[[isString], undefined, []]],
    [[[isString], messages]],
    [[[isString], messages, [], 1]],
    [[[undefined], messages, []]],
  ])("refuses bad arguments (%#)", (args) => {
    expect(() => (combineWithReducer as (...args: unknown[]) => unknown)(...args)).toThrow(RuleError);
  });
});

test("a verdict has the warnings of its rules, if there are some", () => {
  const old = { code: "deprecated", message: "Old" };
  expect(combine(deprecated("Old"), isString)(1)).toMatchObject({ error: true, warnings: [old] });
  expect(combine(deprecated("Old"))(undefined)).toStrictEqual({ error: false, message: "" });
  const each = combineWithReducer(
    [isString, deprecated("Old")],
    (all: unknown[], { warnings }) => [...all, warnings],
    [],
  );
  expect(each(1)).toMatchObject([undefined, [old]]);
});
