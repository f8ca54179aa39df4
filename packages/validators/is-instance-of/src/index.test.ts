import { createValidator, RuleError, testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test, vi } from "vitest";
import { isInstanceOf } from "./index.js";

class Animal {}
class Dog extends Animal {}

test("isInstanceOf accepts a class and its subclasses", () =>
  checkConformance(isInstanceOf(Animal), {
    accepts: [new Animal(), new Dog()],
    rejects: [Animal, {}, { constructor: Animal }, Object.create(null), "Animal", 7n],
    code: "isInstanceOf",
    message: "Must be an instance of Animal",
  }));

test("isInstanceOf takes a class with no name", () =>
  checkConformance(isInstanceOf(class {}), {
    rejects: [{}],
    code: "isInstanceOf",
    message: "Must be an instance of the expected class",
  }));

test("isInstanceOf takes a bound class", () => {
  expect(testValue(new Dog(), isInstanceOf(Dog.bind(null)))).toBe(true);
});

test("isInstanceOf calls a class's own check once for each value", () => {
  const check = vi.fn((value) => value === 2);
  const rule = isInstanceOf(
    class {
      static [Symbol.hasInstance] = check;
    },
  );
  const { errors } = createValidator({ a: rule, b: rule }).try({ a: 2, b: 3 });
  expect(errors).toMatchObject([{ path: ["b"] }]);
  expect(check.mock.calls).toEqual([[2], [3]]);
});

test("isInstanceOf reports its params, and takes a message", () => {
  expect(tryValidate(5, isInstanceOf(Dog)).errors?.[0]?.params).toEqual({ name: "Dog" });
  expect(tryValidate(5, isInstanceOf(Dog, "No")).errors?.[0]?.message).toBe("No");
});

test("isInstanceOf is a type check", () => {
  expect(tryValidate(true, isInstanceOf(Dog)).errors?.[0]?.details.typeCheck).toBe(true);
});

test("isInstanceOf refuses what is no class", () => {
  expect(() => isInstanceOf(undefined as never)).toThrow(RuleError);
  expect(() => isInstanceOf(new Dog() as never)).toThrow(RuleError);
  expect(() => isInstanceOf((() => {}) as never)).toThrow(RuleError);
});
