import { arrayOf } from "@inv/array-of";
import { validateArguments, type ArgumentDefinition } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isBoolean } from "@inv/is-boolean";
import { isFunction } from "@inv/is-function";
import { isInstanceOf } from "@inv/is-instance-of";
import { isInteger } from "@inv/is-integer";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { skippable } from "@inv/skippable";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { validated, validatedAsync } from "./index.js";

type Missing = null | undefined;

test("callers see the inputs, and the function the outputs", () => {
  const serve = validated(
    [
      ["root", required, isString],
      ["port", toNumber, defaultTo(80)],
      ["...hosts", arrayOf([required, isString])],
    ],
    (root, port, hosts) => {
      expectTypeOf([root, port, hosts] as const).toEqualTypeOf<readonly [string, number, string[]]>();
      return port;
    },
  );
  expectTypeOf(serve).parameters.toEqualTypeOf<[string, (string | number | Missing)?, ...string[]]>();
  expectTypeOf(serve("a")).toEqualTypeOf<number>();
  // @ts-expect-error The root is required.
  serve();
  // @ts-expect-error A host is a string.
  serve("a", 1, 2);
  // @ts-expect-error The output may be missing.
  validated([["a", isString]], (a: string) => a);
  // @ts-expect-error There is no second output.
  validated([["a", isString]], (a, b) => [a, b]);
});

test("each way to skip is a way to call", () => {
  const fn = validated(
    [
      ["a", skippable, isString],
      ["b", [skippable, isInteger], defaultTo(1)],
      ["c", required, isBoolean],
      ["d", isString],
    ],
    (a, b) => [a, b] as const,
  );
  expectTypeOf<Parameters<typeof fn>>().toEqualTypeOf<
    [string | Missing, number | Missing, boolean, (string | Missing)?] | [string | Missing, boolean] | [boolean]
  >();
  expectTypeOf(fn(true)).toEqualTypeOf<readonly [string | Missing, number]>();
  // @ts-expect-error The last is skipped first.
  fn(1, true);
});

test("a caller's callback may have parameters of its own", () => {
  const fn = validated(
    [
      ["options", skippable, { onLine: isFunction, since: isInstanceOf(URL) }],
      ["done", required, isFunction],
    ],
    (options, done) => done(options?.since),
  );
  fn((error: Error) => error.message);
  fn({ onLine: (line: string) => line, since: new URL("a:") }, (error) => error);
  // @ts-expect-error It must still be a function.
  fn({ onLine: 1 }, () => {});
  // @ts-expect-error The callback is required.
  fn({});
});

test("returns gives the type of the result", () => {
  const returns = [required, toNumber] as const;
  expectTypeOf(validated([], () => "1", { returns })()).toEqualTypeOf<number>();
  expectTypeOf(validated([], async () => "1", { returns: [required, toNumber] })()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(validated([], () => JSON.parse("1"), { returns })()).toEqualTypeOf<number>();
  expectTypeOf(validated([], () => "1", { name: "one" })()).toEqualTypeOf<string>();
  expectTypeOf(validatedAsync([], () => "1", { returns, concurrency: 1 })()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(validatedAsync([["a", required, isString]], async (a) => a)).toEqualTypeOf<
    (a: string) => Promise<string>
  >();
});

test("this is kept", () => {
  const fn = validated([], function (this: Date) {
    return this.getTime();
  });
  expectTypeOf(fn).thisParameter.toEqualTypeOf<Date>();
});

test("where the order is not known, nor are the types", () => {
  expectTypeOf(validateArguments([], { a: isString, b: [required, (b) => b] })).toEqualTypeOf<unknown[]>();
  expectTypeOf(validated({ a: isString }, (a: string) => a)).toEqualTypeOf<(...args: unknown[]) => string>();
  expectTypeOf(validated([] as ArgumentDefinition[], () => 1)).toEqualTypeOf<(...args: unknown[]) => number>();
});
