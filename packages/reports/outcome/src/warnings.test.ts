import { tryValidate } from "@inv/core";
import { ValidationError, validationResult } from "@inv/protocol";
import { expect, test } from "vitest";
import { assert, compose, display, fail, path, success } from "./index.js";

const warned = validationResult({ warnings: [new ValidationError("Is old")] });
const warnings = { paths: { a: [{ message: "Is old" }] } };

test("outcomes and display keep warnings, which fail nothing", () => {
  const outcome = compose(success(), path("a", warned));
  expect(display(outcome)).toEqual({ status: "SUCCESS", warnings });
  expect(display(tryValidate({ a: 1 }, () => outcome))).toEqual({ status: "SUCCESS", warnings });
  expect(() => assert("Holds", outcome)).not.toThrow();
  expect(display(compose(outcome, fail({ message: "No" })))).toEqual({
    status: "FAIL",
    info: { errorsWithoutPath: [{ message: "No" }] },
    warnings,
  });
});

test("without warnings there is no such key", () => {
  expect([success(), display(success())].map((shown) => "warnings" in shown)).toEqual([false, false]);
});
