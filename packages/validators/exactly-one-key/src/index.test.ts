import { RuleError, tryValidate } from "@inv/core";
import { omit } from "@inv/omit";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { exactlyOneKey } from "./index.js";

const NONE = [{}, { a: null, b: undefined }, { other: 1 }];
const ONE = [{ a: 0 }, { a: null, b: "" }, { constructor: false, other: 1 }];
const SEVERAL = [
  { a: 1, b: 2 },
  { a: false, b: 0, constructor: "" },
];

test("counts the keys that hold a value", () =>
  checkConformance(exactlyOneKey(["a", "b", "constructor"]), {
    accepts: ONE,
    rejects: [...NONE, ...SEVERAL, [], "a", 1],
    code: "exactlyOneKey",
  }));

test("names the keys, unless it is given a message", () => {
  expect(tryValidate(1, exactlyOneKey(["a", 2])).errors).toMatchObject([
    { message: "Must have exactly one of: 'a', '2'", params: { keys: ["a", "2"] } },
  ]);
  expect(tryValidate(1, exactlyOneKey(["a"], "Must choose")).errors[0].message).toBe("Must choose");
});

test("mistakes are a RuleError", () => {
  for (const keys of [undefined, "a", [], [null], ["a", "a"]]) expect(() => exactlyOneKey(keys)).toThrow(RuleError);
  expect(() => omit([{ a: [], b: [] }, exactlyOneKey(["a", "b"])], ["a"])).toThrow("which exactlyOneKey() names");
});
