import { tryValidateAsync } from "@inv/async";
import { RuleError, tryValidate, validateValue } from "@inv/core";
import { deprecated } from "@inv/deprecated";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test, vi } from "vitest";
import { fallback } from "./index.js";

const shown = (list) => list?.map(({ path, code }) => [...path, code].join("."));

test("gives the output, or else the value", () =>
  checkConformance(fallback(toNumber, 0), {
    accepts: [7],
    converts: [
      ["7", 7],
      ["x", 0],
    ],
    rejects: [],
  }));

test("the failures become warnings, and a branch that lost leaves none of its own", () => {
  const rules = fallback({ a: deprecated(), b: isString }, null);
  expect(tryValidate({ a: 1, b: 1 }, rules)).toMatchObject({ ok: true, value: null });
  expect(shown(tryValidate({ a: 1, b: 1 }, rules).warnings)).toEqual(["b.isString"]);
  expect(shown(tryValidate({ a: 1 }, rules).warnings)).toEqual(["a.deprecated"]);
});

test("replaces a missing value only if that fails", () => {
  expect(validateValue(undefined, fallback(isString, "x"))).toBeUndefined();
  expect(validateValue(undefined, fallback([required, isString], "x"))).toBe("x");
});

test("each result is a copy of its own", () => {
  const value = { tags: [] };
  validateValue(1, fallback(isString, value)).tags.push("a");
  expect(value).toEqual({ tags: [] });
});

test("a factory is called only on a failure, with no arguments, and may be async in an async run", async () => {
  const factory = vi.fn(() => "made");
  expect([validateValue("a", fallback(isString, factory)), validateValue(1, fallback(isString, factory))]).toEqual([
    "a",
    "made",
  ]);
  expect(factory.mock.calls).toEqual([[]]);
  const result = await tryValidateAsync(
    1,
    fallback(isString, async () => "late"),
  );
  expect([result.value, shown(result.warnings)]).toEqual(["late", ["isString"]]);
});

test("mistakes are a RuleError", () => {
  expect(() => fallback(isString)).toThrow(RuleError);
  expect(() => fallback(required, isString)).toThrow("put several rules in [ ]");
  expect(() =>
    validateValue(
      1,
      fallback(isString, () => {}),
    ),
  ).toThrow("returned nothing");
});
