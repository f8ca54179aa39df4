import { across } from "@inv/across";
import { createValidator, RuleError, testValue, validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { omit } from "./index.js";

const user = { id: [required, isNumber], name: [required, isString], age: isNumber };

test("a key that is dropped is an undeclared one", async () => {
  await checkConformance(omit(user, ["id", "age"]), {
    accepts: [{ name: "Ada" }],
    rejects: [{}, { id: 1, name: "Ada" }],
  });
  const stripped = omit(createValidator([required, stripExtraProperties(user)]), ["id", "age"]);
  expect(validateValue({ id: "x", name: "Ada" }, stripped)).toEqual({ name: "Ada" });
  expect(testValue(undefined, stripped)).toBe(false);
});

test("takes numbers, symbols and __proto__ as keys", () => {
  const symbol = Symbol();
  const shape = { 1: [], a: [], ["__proto__"]: [], [symbol]: [] };
  expect(Reflect.ownKeys(omit(shape, [1, "__proto__", symbol]))).toEqual(["a"]);
});

test("a check on the whole object stays", () => {
  const notRoot = tester(({ name }) => name !== "root");
  for (const shape of [[user, notRoot], across(user, ["name"], notRoot)]) {
    expect(["Ada", "root"].map((name) => testValue({ name }, omit(shape, ["id", "age"])))).toEqual([true, false]);
  }
});

test("dropping a key that an across names is a RuleError", () => {
  expect(() => omit([required, stripExtraProperties(across(user, ["id", "age"], []))], ["age"])).toThrow(
    new RuleError(
      "omit(shape, keys) would drop the key 'age', which across() names; keep it, or start from the shape without that rule",
    ),
  );
});

test("other mistakes are a RuleError", () => {
  expect(() => omit(user, ["nmae"])).toThrow(
    new RuleError("omit(shape, keys) names the key 'nmae', which the shape does not declare"),
  );
  for (const keys of [undefined, "id", { id: true }, [null], [, "id"], ["toString"]]) {
    expect(() => omit(user, keys)).toThrow(RuleError);
  }
  expect(() => omit(isString, [])).toThrow(RuleError);
});
