import { RuleError, validateValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { brand } from "./index.js";

test("brand passes every value unchanged", () =>
  checkConformance(brand<"Id">(), { accepts: ["", 0, false, {}, [], Symbol("id"), 1n] }));

test("brand adds nothing to a JSON Schema", () => {
  expect(brand<"Id">().jsonSchema).toBe(true);
});

test("brand must be called, and takes its name as a type", () => {
  expect(() => validateValue(1, brand as never)).toThrow(RuleError);
  expect(() => (brand as (name: string) => unknown)("Id")).toThrow('Too many arguments; write brand<"Name">()');
});
