import { RuleError, tryValidate } from "@inv/core";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { checkConformance } from "@inv/testing";
import { transform } from "@inv/transform";
import { expect, test } from "vitest";
import { pipe } from "./index.js";

test("pipe runs its steps in order", () =>
  checkConformance(
    pipe(
      isString,
      transform((text) => text.split(",")),
      tester((list) => list.length > 1),
    ),
    { converts: [["a,b", ["a", "b"]]], rejects: ["a", 7] },
  ));

test("it is the list of its steps", () => {
  expect(pipe(required, isString)).toEqual([required, isString]);
});

test("an uncalled pipe, or a step that is no rule, is a mistake", () => {
  expect(() => tryValidate(1, pipe as never)).toThrow(RuleError);
  expect(() => tryValidate(1, pipe(isString, undefined))).toThrow(RuleError);
});
