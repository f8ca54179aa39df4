import { inspect, types } from "node:util";
import { compile } from "@inv/compile";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { expect, test } from "vitest";
import { AggregateValidationError, createValidator, isAggregateValidationError, validateArguments } from "../index.js";
import { validateOptions, validateValue } from "../index.js";

function thrownBy(action) {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
}

test("it is a native error with a name, errors and JSON", () => {
  const error = thrownBy(() => validateValue({ a: 1 }, { a: isString }));
  expect(types.isNativeError(error) && error instanceof Error && error instanceof AggregateValidationError).toBe(true);
  expect(inspect(error)).toMatch(/^AggregateValidationError: One or more/);
  const json = JSON.parse(JSON.stringify(error));
  expect(json).toEqual({
    name: "AggregateValidationError",
    message: "One or more validation errors occurred:\n - At a: Must be a string",
    errors: [{ message: "Must be a string", code: "isString", params: {}, path: ["a"] }],
  });
  expect([error, json, new Error(), undefined].map(isAggregateValidationError)).toEqual([true, false, false, false]);
});

test("sub-errors are indented under their parent", () => {
  expect(thrownBy(() => validateValue(true, either([isString, isNumber]))).message.split("\n")).toEqual([
    "One or more validation errors occurred:",
    " - At (root): Must satisfy at least one of:",
    "   - At (root): Must be a string",
    "   - At (root): Must be a number",
  ]);
});

test.each([
  () => validateValue(1, isString),
  () => validateArguments([1], [["a", isString]]),
  () => validateOptions([1], {}),
  () => createValidator(isString).validate(1),
  () => compile(isString).validate(1),
  () => compile(isString).validate(1, {}),
])("its stack starts at the caller (%#)", (call) => {
  const frames = thrownBy(call)
    .stack.split("\n")
    .filter((line) => /^\s+at /.test(line));
  expect(frames[0]).toContain("aggregate-error.test.ts");
});
