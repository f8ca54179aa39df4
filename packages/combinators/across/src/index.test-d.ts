import type { Infer, InferInput, Rules } from "@inv/core";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { isString } from "@inv/is-string";
import { pipe } from "@inv/pipe";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { toDate } from "@inv/to-date";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { across } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;

test("across infers its shape", () => {
  expectTypeOf(
    output([
      required,
      across(
        { a: [required, toNumber], b: [required, toNumber] },
        ["a", "b"],
        tester(({ a, b }) => a < b),
      ),
    ]),
  ).toEqualTypeOf<{ a: number; b: number }>();
  expectTypeOf(input(across([required, { a: [required, toNumber] }], ["a"], () => 5))).toEqualTypeOf<{
    a: string | number;
  }>();
});

const stay = { name: isString, from: [required, toDate], to: toDate };
type Dates = { from: Date; to?: Date | null | undefined };

test("in a pipe, the callback is given the named keys of the shape", () => {
  const rules = pipe(
    required,
    across(
      stripExtraProperties(stay),
      ["from", "to"],
      tester((dates) => expectTypeOf(dates).toEqualTypeOf<Dates>()),
    ),
  );
  expectTypeOf(output(rules).from).toEqualTypeOf<Date>();
  pipe(across(stay, ["from", "to"], (dates) => void expectTypeOf(dates).toEqualTypeOf<Dates>()));
  pipe(across(stay as Rules, ["any"], (object) => void expectTypeOf(object).toBeAny()));
  const keys = ["from", "to"];
  pipe(across(stay, keys, ({ from }) => void expectTypeOf(from).toEqualTypeOf<Date>()));
  // @ts-expect-error The key is not declared.
  pipe(across(stay, ["from", "until"], required));
  // @ts-expect-error The name may have failed.
  pipe(across(stay, ["from"], ({ name }) => name));
  const onText = tester(({ from }: { from: string }) => from);
  // @ts-expect-error It is a date by then.
  pipe(across(stay, ["from"], onText));
});

test("a pipe as the rule starts from the named keys", () => {
  across(stay, ["from", "to"], pipe(tester((dates) => expectTypeOf(dates).toEqualTypeOf<Dates>())));
  across(
    stay,
    ["from", "to"],
    pipe((dates) => void expectTypeOf(dates).toEqualTypeOf<Dates>()),
  );
});

test("with no pipe, whatever works compiles", () => {
  across(
    stay,
    ["from", "to"],
    tester(({ from, to }) => to - from < 1000),
  );
  across(stay, ["from", "to"], ({ from, to }) => void (from <= to));
  allowExtraProperties(across(stay, ["from", "extra"], ({ extra }) => extra));
  const ordered = <const R extends Rules>(shape: R, keys: string[]) => across(shape, keys, ({ a }) => a);
  expectTypeOf(output([required, ordered(stay, ["from"])]).from).toEqualTypeOf<Date>();
});
