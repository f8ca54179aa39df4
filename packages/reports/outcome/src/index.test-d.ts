import { tryValidate, validateValue } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { display, fail, ifExists, success, type DisplayedFailures } from "./index.js";

test("a function that returns an outcome keeps the type", () => {
  const positive = (n: number) => (n > 0 ? success() : fail({ message: "Must be positive", n }));
  expectTypeOf(validateValue(1, [required, isNumber, positive])).toEqualTypeOf<number>();
});

test("the status tells whether there is info", () => {
  const shown = display(tryValidate(1, isNumber));
  if (shown.status === "FAIL") expectTypeOf(shown.info).toEqualTypeOf<DisplayedFailures>();
});

test("ifExists takes away only undefined, and fail needs a message", () => {
  ifExists("" as string | null | undefined, (value) => {
    expectTypeOf(value).toEqualTypeOf<string | null>();
    return success();
  });
  // @ts-expect-error There is no message.
  fail({ code: "x" });
});
