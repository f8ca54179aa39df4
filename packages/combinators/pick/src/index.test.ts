import { across } from "@inv/across";
import { createValidator, RuleError, testValue, validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { pick } from "./index.js";

const user = { id: [required, isNumber], name: [required, isString], age: isNumber };

test("a key that is dropped is an undeclared one", async () => {
  await checkConformance(pick(user, ["name"]), { accepts: [{ name: "Ada" }], rejects: [{}, { id: 1, name: "Ada" }] });
  const stripped = pick(createValidator([required, stripExtraProperties(user)]), ["name"]);
  expect(validateValue({ id: "x", name: "Ada" }, stripped)).toEqual({ name: "Ada" });
  expect(testValue(undefined, stripped)).toBe(false);
});

test("takes numbers, symbols and __proto__ as keys", () => {
  const symbol = Symbol();
  const shape = { 1: [], a: [], ["__proto__"]: [], [symbol]: [] };
  expect(Reflect.ownKeys(pick(shape, [1, "__proto__", symbol]))).toEqual(["1", "__proto__", symbol]);
});

test("a check on the whole object stays", () => {
  const notRoot = tester(({ name }) => name !== "root");
  for (const shape of [[user, notRoot], across(user, ["name"], notRoot)]) {
    expect(["Ada", "root"].map((name) => testValue({ name }, pick(shape, ["name"])))).toEqual([true, false]);
  }
});

test("dropping a key that an across names is a RuleError", () => {
  expect(() => pick([required, stripExtraProperties(across(user, ["id", "age"], []))], ["id", "name"])).toThrow(
    new RuleError(
      "pick(shape, keys) would drop the key 'age', which across() names; keep it, or start from the shape without that rule",
    ),
  );
});

test("other mistakes are a RuleError", () => {
  expect(() => pick(user, ["nmae"])).toThrow(
    new RuleError("pick(shape, keys) names the key 'nmae', which the shape does not declare"),
  );
  for (const keys of [undefined, "id", { id: true }, [null], [, "id"], ["toString"]]) {
    expect(() => pick(user, keys)).toThrow(RuleError);
  }
  expect(() => pick(isString, [])).toThrow(RuleError);
});
