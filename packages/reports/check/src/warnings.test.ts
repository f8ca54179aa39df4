import { arrayOf } from "@inv/array-of";
import { ValidationError } from "@inv/core";
import { deprecated } from "@inv/deprecated";
import { either } from "@inv/either";
import { invariant } from "@inv/invariant";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { keepValid } from "@inv/keep-valid";
import { not } from "@inv/not";
import { validationResult } from "@inv/protocol";
import { warn } from "@inv/warn";
import { expect, test, vi } from "vitest";
import { check, checkBool, checkThrow } from "./index.js";

test("a report that passes lists its warnings, under the titles that they have", () => {
  const rules = invariant("Ships", [
    invariant("Has a note", { note: warn(isString), lines: keepValid({ count: isNumber }) }),
    invariant("Is paid", () => true),
    () => validationResult({ warnings: [new ValidationError("Is late")] }),
  ]);
  expect(String(check(rules, { note: 1, lines: [{}, { count: "2" }] }))).toBe(`✔ Invariant satisfied: Ships

✔ Has a note

    ⚠ note: Must be a string
    ⚠ lines -> 1 -> count: Must be a number

⚠ Is late`);
});

test("a warning takes the place of its rule's tick, beside what failed", () => {
  const rules = { old: deprecated("Use new"), list: arrayOf({ a: warn(isString), b: isString }), id: isNumber };
  const report = check(rules, { old: 1, list: [{ a: 1 }, { a: 1, b: 1 }], id: 1 });
  expect(String(report).split("\n").slice(3).sort()).toEqual([
    "⚠ list -> 0 -> a: Must be a string",
    "⚠ list -> 1 -> a: Must be a string",
    "⚠ old: Use new",
    "✔ id: Must be a number",
    "⨯ list -> 1 -> b: Must be a string",
  ]);
  expect(report.children[0]).toEqual({
    ok: true,
    status: "satisfied",
    title: "old: Use new",
    warning: "Use new",
    children: [],
  });
});

test("a rule that only warns is the whole report, with its sub-errors", () => {
  expect(String(check(warn(either([isString, isNumber])), true))).toBe(
    "⚠ Invariant satisfied, with a warning: Must satisfy at least one of:\n\n⚠ Must be a string\n⚠ Must be a number",
  );
});

test("there are none from a losing branch, or from what is excluded", () => {
  for (const rules of [either([[deprecated(), isString], isNumber]), not([deprecated(), isString])]) {
    const report = check(rules, 1);
    expect(["warnings" in report, JSON.stringify(report).includes('"warning"')]).toEqual([false, false]);
  }
});

test("catalogs and onWarning apply, in each of the three functions", () => {
  const onWarning = vi.fn();
  const options = { onWarning, messages: { isString: "Texte" } };
  const report = check({ a: warn(isString) }, { a: 1 }, options);
  expect(report.warnings).toMatchObject([{ path: ["a"], message: "Texte" }]);
  expect(String(report)).toContain("⚠ a: Texte");
  expect([checkBool(warn(isString), 1, options), checkThrow(warn(isString), 1, options)]).toEqual([true, 1]);
  expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual(["Texte", "Texte", "Texte"]);
});
