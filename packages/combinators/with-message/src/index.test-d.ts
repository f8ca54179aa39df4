import type { Infer, InferInput, Rules } from "@inv/core";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isString } from "@inv/is-string";
import { pipe } from "@inv/pipe";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { withMessage } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("withMessage infers what its rules do", () => {
  expectTypeOf(output(withMessage("Give a number", [required, toNumber]))).toEqualTypeOf<number>();
  expectTypeOf(output([withMessage("Give a name", required), isString, emptyAsMissing])).toEqualTypeOf<string>();
  expectTypeOf(input(withMessage("Give a number", [required, toNumber]))).toEqualTypeOf<string | number>();
  expectTypeOf(output(withMessage("Give a name", isString))).toEqualTypeOf<string | null | undefined>();
});

test("in a pipe, a tester under it is typed", () => {
  const rules = pipe(
    required,
    isString,
    withMessage(
      "No",
      tester((text) => expectTypeOf(text).toEqualTypeOf<string>()),
    ),
  );
  expectTypeOf(output(rules)).toEqualTypeOf<string>();
  pipe(isString, withMessage("No", pipe(tester((text) => expectTypeOf(text).toEqualTypeOf<string>()))));
  pipe(isString, withMessage("No", [toNumber, tester((n) => n.toFixed())]));
  pipe(
    isString,
    withMessage(
      "No",
      // @ts-expect-error A string has no such key.
      tester((text) => text.lenght),
    ),
  );
});

test("with no pipe, it stays untyped", () => {
  withMessage(
    "No",
    tester((value) => expectTypeOf(value).toBeAny()),
  );
  output([
    isString,
    withMessage(
      "No",
      tester((value) => expectTypeOf(value).toBeAny()),
    ),
  ]);
  output({ a: withMessage("No", (value) => void expectTypeOf(value).toBeAny()) });
});

test("generic rules, and a choice of rules, keep their types", () => {
  const named = <const R extends Rules>(rules: R) => withMessage("No", rules);
  expectTypeOf(output(named([required, isString]))).toEqualTypeOf<string>();
  expectTypeOf(output([required, withMessage("No", Math.random() ? isString : toNumber)])).toEqualTypeOf<
    string | number
  >();
  // @ts-expect-error A number is no rule.
  withMessage("No", 5);
});
