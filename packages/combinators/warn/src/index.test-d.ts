import type { Infer, Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { pipe } from "@inv/pipe";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { warn } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("warn promises nothing of the type", () => {
  expectTypeOf(output([isString, warn([required, toNumber])])).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(output(warn(isString))).toEqualTypeOf<unknown>();
});

test("in a pipe, a tester under it is typed", () => {
  const rules = pipe(required, isString, warn(tester((text) => expectTypeOf(text).toEqualTypeOf<string>())));
  expectTypeOf(output(rules)).toEqualTypeOf<string>();
  pipe(isString, warn(pipe(tester((text) => expectTypeOf(text).toEqualTypeOf<string>()))));
  pipe(isString, warn([toNumber, tester((n) => n.toFixed())]));
  // @ts-expect-error A string has no such key.
  pipe(isString, warn(tester((text) => text.lenght)));
});

test("with no pipe, it stays untyped", () => {
  warn(tester((value) => expectTypeOf(value).toBeAny()));
  output([isString, warn(tester((value) => expectTypeOf(value).toBeAny()))]);
  output({ a: warn((value) => void expectTypeOf(value).toBeAny()) });
});
