import { RuleError, tryValidate } from "@inv/core";
import { omit } from "@inv/omit";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { atMostOneKey } from "./index.js";

const NONE = [{}, { a: null, b: undefined }, { other: 1 }];
const ONE = [{ a: 0 }, { a: null, b: "" }, { constructor: false, other: 1 }];
const SEVERAL = [
  { a: 1, b: 2 },
  { a: false, b: 0, constructor: "" },
];

test("counts the keys that hold a value", () =>
  checkConformance(atMostOneKey(["a", "b", "constructor"]), {
    accepts: [...NONE, ...ONE],
    rejects: [...SEVERAL, [], "a", 1],
    code: "atMostOneKey",
  }));

test("names the keys, unless it is given a message", () => {
  expect(tryValidate(1, atMostOneKey(["a", 2])).errors).toMatchObject([
    { message: "Must have at most one of: 'a', '2'", params: { keys: ["a", "2"] } },
  ]);
  expect(tryValidate(1, atMostOneKey(["a"], "Must choose")).errors[0].message).toBe("Must choose");
});

test("mistakes are a RuleError", () => {
  for (const keys of [undefined, "a", [], [null], ["a", "a"]]) expect(() => atMostOneKey(keys)).toThrow(RuleError);
  expect(() => omit([{ a: [], b: [] }, atMostOneKey(["a", "b"])], ["a"])).toThrow("which atMostOneKey() names");
});
