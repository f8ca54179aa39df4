import { arrayOf } from "@inv/array-of";
import { ValidationError, type Infer, type InferInput, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { minLength } from "@inv/min-length";
import { defineValidator, type Context, type Loose, type Takes, type Validator } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toDate } from "@inv/to-date";
import { toNumber } from "@inv/to-number";
import { transform } from "@inv/transform";
import { expectTypeOf, test } from "vitest";
import { pipe } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare const flag: boolean;

type Missing = null | undefined;

test("a callback is given what the rules before it make, and never a missing value", () => {
  const list = pipe(
    isString,
    transform((text) => (expectTypeOf(text).toEqualTypeOf<string>(), flag ? text.split(",") : undefined)),
    tester((items) => expectTypeOf(items).toEqualTypeOf<string[]>()),
    (items, context) => {
      expectTypeOf(items).toEqualTypeOf<string[]>();
      expectTypeOf(context).toEqualTypeOf<Context>();
      return flag ? new ValidationError("Must be other") : items.length;
    },
    (count) => void expectTypeOf(count).toEqualTypeOf<number>(),
  );
  expectTypeOf(output(list)).toEqualTypeOf<number | Missing>();
  expectTypeOf<InferInput<typeof list>>().toEqualTypeOf<string | Missing>();
  pipe(tester((value) => expectTypeOf(value).toEqualTypeOf<NonNullable<unknown>>()));
});

test("it is the list of its steps", () => {
  expectTypeOf(pipe(required, isString)).toEqualTypeOf<readonly [typeof required, typeof isString]>();
  expectTypeOf(pipe()).toEqualTypeOf<readonly []>();
  const kept: Rules = pipe(isString, (text) => void expectTypeOf(text).toEqualTypeOf<string>());
  expectTypeOf(output(pipe(kept))).toBeUnknown();
  expectTypeOf(output({ a: pipe(required, [isString, toNumber]) })).toEqualTypeOf<{ a: number } | Missing>();
  expectTypeOf(output(pipe(required, isString, flag && toNumber))).toEqualTypeOf<string | number>();
  expectTypeOf(output(pipe(...pipe(toNumber, defaultTo(1)), (n) => [n]))).toEqualTypeOf<number[]>();
  const need = <const R extends Rules>(rules: R) => arrayOf(pipe(required, rules));
  expectTypeOf(output(need(isString))).toEqualTypeOf<string[] | Missing>();
});

test("misuse does not compile", () => {
  const isEven = tester((n: number) => n % 2 === 0);
  const trimmed = (text: string): string => text.trim();
  // prettier-ignore
  void [
    pipe(isNumber, isEven),
    // @ts-expect-error A misspelt property.
    pipe(isString, tester((text) => text.lenght > 2)),
    // @ts-expect-error It is given a number.
    pipe(isNumber, transform((text: string) => text.trim())),
    // @ts-expect-error It is given a number.
    pipe(isNumber, trimmed),
    // @ts-expect-error It is given a string.
    pipe(isString, isEven),
    // @ts-expect-error Nothing has checked that it is a string.
    pipe(required, transform(trimmed)),
    // @ts-expect-error The factory was not called.
    pipe(isString, arrayOf),
    // @ts-expect-error The factory was not called.
    pipe(isNumber, minLength),
    // @ts-expect-error A string is no rule.
    pipe(isString, "trim"),
  ];
});

test("type guards narrow, and promises are awaited", () => {
  const list = pipe(
    required,
    isString,
    tester(async (text) => expectTypeOf(text).toEqualTypeOf<string>(), { code: "taken" }),
    tester((text): text is "a" | "b" => text === "a" || text === "b"),
    transform(async (letter) => ({ letter })),
    async ({ letter }) => [letter],
  );
  expectTypeOf(output(list)).toEqualTypeOf<("a" | "b")[]>();
});

test("a check after an object literal is given the converted object", () => {
  pipe(
    { from: [required, toDate], to: toDate, note: pipe(isString, (text) => text.length) },
    tester((range) =>
      expectTypeOf(range).toEqualTypeOf<{ from: Date; to?: Date | Missing; note?: number | Missing }>(),
    ),
  );
});

test("sixteen steps are typed, and a pipe among them goes on", () => {
  const list = pipe(
    required,
    isString,
    transform((text) => text.length),
    transform((n) => [n]),
    transform((list) => ({ list })),
    tester(({ list }) => list.length),
    transform(({ list }) => new Set(list)),
    transform((set) => set.size > 0),
    transform((yes) => (yes ? "1" : "0")),
    toNumber,
    transform((n) => new Date(n)),
    tester((date) => date.getTime()),
    transform((date) => date.toISOString()),
    transform((text) => text.split("-")),
    transform((parts) => parts.map(Number)),
    pipe(
      transform((numbers) => ({ numbers })),
      ({ numbers }) => ({ last: numbers }),
    ),
  );
  expectTypeOf(output(list)).toEqualTypeOf<{ last: number[] }>();
});

test("after a bare function with no annotation a call is untyped, unless that function has a pipe of its own", () => {
  pipe(
    isString,
    (text) => text.length,
    tester((n) => expectTypeOf(n).toBeAny()),
    (n) => void expectTypeOf(n).toEqualTypeOf<number>(),
  );
  pipe(
    isString,
    pipe((text) => text.length),
    tester((n) => expectTypeOf(n).toEqualTypeOf<number>()),
  );
  pipe(isString, { a: (value) => void expectTypeOf(value).toBeAny() }, [(value) => void expectTypeOf(value).toBeAny()]);
});

test("a third party's rule can have its callback typed", () => {
  const refuting = <In = Loose>(predicate: (value: In) => unknown) =>
    defineValidator({ code: "x", message: "Must not", test: (value) => !predicate(value) }) as Validator & Takes<In>;
  pipe(
    toNumber,
    refuting((n) => expectTypeOf(n).toEqualTypeOf<number>()),
  );
});

test("outside a pipe, callbacks take anything", () => {
  output([isString, tester((text) => expectTypeOf(text).toBeAny()), transform((text) => expectTypeOf(text).toBeAny())]);
  let rule = tester((text: string) => text.length);
  if (flag) rule = tester((n: number) => n > 0);
  if (flag) rule = tester((value) => expectTypeOf(value).toBeAny());
  const named: ReturnType<typeof tester> = tester((value) => expectTypeOf(value).toBeAny());
  output([rule, named, transform<number>((text: string) => text.length)]);
  output([transform(flag ? (text: string) => text.length : (n: number) => n)]);
  const route = <const R extends Rules>(_: { body: R; handle: (body: Infer<R>) => unknown }): void => {};
  route({
    body: [required, isString, tester((text) => text)],
    handle: (body) => expectTypeOf(body).toEqualTypeOf<string>(),
  });
});
