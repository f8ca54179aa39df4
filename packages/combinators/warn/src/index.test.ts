import { tryValidate } from "@inv/core";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { warn } from "./index.js";

const shown = (list) => list?.map(({ path, code }) => [...path, code].join("."));

test("accepts anything", () => checkConformance(warn(isString), { accepts: ["a", 7, {}], rejects: [] }));

test("each failure becomes a warning, and the value stays as it was", () => {
  const rules = warn({ a: [toNumber, min(5)], b: required, c: toNumber });
  const input = { a: "1", c: "2" };
  const result = tryValidate(input, rules);
  expect(result.value).toBe(input);
  expect(shown(result.warnings)).toEqual(["a.min", "b.required"]);
  expect(tryValidate("7", warn(toNumber))).toStrictEqual({ ok: true, value: "7" });
});

test("the list goes on after it, and a run that fails keeps its warnings", () => {
  const { errors, warnings } = tryValidate(1, [warn(min(5)), isString]);
  expect([shown(errors), shown(warnings)]).toEqual([["isString"], ["min"]]);
});

test("warnings from inside come first", () => {
  expect(shown(tryValidate({ a: 1, b: 1 }, warn({ a: isString, b: warn(min(5)) })).warnings)).toEqual([
    "b.min",
    "a.isString",
  ]);
});

test("sees a missing value only if its rules do", () => {
  expect(shown(tryValidate(undefined, warn(required)).warnings)).toEqual(["required"]);
  expect(tryValidate(undefined, warn(isString)).warnings).toBeUndefined();
});
