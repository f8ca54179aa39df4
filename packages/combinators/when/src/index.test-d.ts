import type { Infer, Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { pipe } from "@inv/pipe";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { when } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("when infers what holds on both sides", () => {
  const holds = (): boolean => true;
  expectTypeOf(output([isString, when(holds, required)])).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(output([isString, when(holds, required, required), emptyAsMissing])).toEqualTypeOf<string>();
  expectTypeOf(output([required, when(holds, isString, isNumber)])).toEqualTypeOf<string | number>();
  expectTypeOf(output([required, when(holds, isString)])).toBeUnknown();
  expectTypeOf(output([required, isString, when(holds, toNumber)])).toEqualTypeOf<string | number>();
  expectTypeOf(output([required, { a: isString }, when(holds, { a: required })])).toEqualTypeOf<{
    a?: string | null | undefined;
  }>();
  expectTypeOf(output([required, { a: [required, isString] }, when(holds, { a: toNumber })])).toEqualTypeOf<
    { a: string } | { a: number }
  >();
});

test("in a pipe the predicate is typed, and is given a missing value if a branch would see one", () => {
  pipe(
    isString,
    when((text) => expectTypeOf(text).toEqualTypeOf<string>(), toNumber),
    when((value) => expectTypeOf(value).toEqualTypeOf<string | number | null | undefined>(), required),
  );
  pipe(
    { a: [required, isString] },
    when(({ a }) => expectTypeOf(a).toEqualTypeOf<string>(), { b: required }),
    when((value) => expectTypeOf(value).toBeNullable(), [], defaultTo({})),
  );
  output([
    isString,
    when(
      (text) => expectTypeOf(text).toBeAny(),
      (text) => text,
    ),
    when((n: number) => n, required),
  ]);
});
