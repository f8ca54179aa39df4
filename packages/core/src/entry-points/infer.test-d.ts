import { allOf } from "@inv/all-of";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { brand, type Brand } from "@inv/brand";
import { defaultTo } from "@inv/default-to";
import { defined } from "@inv/defined";
import { either } from "@inv/either";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { equals } from "@inv/equals";
import { forbidden } from "@inv/forbidden";
import { hasMethod } from "@inv/has-method";
import { isBigInt } from "@inv/is-big-int";
import { isBoolean } from "@inv/is-boolean";
import { isBuffer } from "@inv/is-buffer";
import { isDate } from "@inv/is-date";
import { isEmail } from "@inv/is-email";
import { isInstanceOf } from "@inv/is-instance-of";
import { isInteger } from "@inv/is-integer";
import { isNumber } from "@inv/is-number";
import { isPlainObject } from "@inv/is-plain-object";
import { isString } from "@inv/is-string";
import { matchesFormat } from "@inv/matches-format";
import { max } from "@inv/max";
import { min } from "@inv/min";
import { minLength } from "@inv/min-length";
import { multipleOf } from "@inv/multiple-of";
import { notEmpty } from "@inv/not-empty";
import { notNull } from "@inv/not-null";
import { oneOf } from "@inv/one-of";
import { parseJson } from "@inv/parse-json";
import { combinator, defineTransform, defineValidator, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toBoolean } from "@inv/to-boolean";
import { toDate } from "@inv/to-date";
import { toNumber } from "@inv/to-number";
import { transform } from "@inv/transform";
import { trim } from "@inv/trim";
import { uniqueItems } from "@inv/unique-items";
import { when } from "@inv/when";
import { describe, expectTypeOf, test } from "vitest";
import { rules, ValidationError, type Infer, type InferInput, type Rules } from "../index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;
declare const flag: boolean;

type Missing = null | undefined;

describe("inline lists", () => {
  test("everything is optional until it is required, wherever that stands", () => {
    expectTypeOf(output(isString)).toEqualTypeOf<string | Missing>();
    expectTypeOf(output([required, isString])).toEqualTypeOf<string>();
    expectTypeOf(output([isString, required])).toEqualTypeOf<string>();
    expectTypeOf(output([[required], [[isString]], null, false])).toEqualTypeOf<string>();
    expectTypeOf(output([notNull, isString])).toEqualTypeOf<string | undefined>();
    expectTypeOf(output([defined, isString])).toEqualTypeOf<string | null>();
    expectTypeOf(output(forbidden)).toEqualTypeOf<Missing>();
    expectTypeOf(output([])).toBeUnknown();
    expectTypeOf(output(required)).toBeUnknown();
  });

  test("each check narrows", () => {
    expectTypeOf(output([required, isInteger, min(0), max(9), multipleOf(3)])).toEqualTypeOf<number>();
    expectTypeOf(output([required, min(0), isBigInt])).toEqualTypeOf<bigint>();
    expectTypeOf(output([required, isDate, min(new Date())])).toEqualTypeOf<Date>();
    expectTypeOf(output([required, notEmpty, minLength(1), isEmail, matchesFormat(/a/)])).toEqualTypeOf<string>();
    expectTypeOf(output([required, arrayOf([required, isString]), notEmpty, uniqueItems()])).toEqualTypeOf<string[]>();
    expectTypeOf(output([required, isString, oneOf(["a", "b", 1])])).toEqualTypeOf<"a" | "b">();
    expectTypeOf(output([required, equals(true)])).toEqualTypeOf<true>();
    expectTypeOf(output([required, isBuffer])).toEqualTypeOf<Uint8Array>();
    expectTypeOf(output([required, isInstanceOf(RegExp), hasMethod("test")])).toExtend<RegExp>();
    expectTypeOf(output([required, isString, isNumber])).toBeNever();
  });

  test("transforms replace the type, in order", () => {
    expectTypeOf(output([required, isString, trim, toNumber, isInteger])).toEqualTypeOf<number>();
    expectTypeOf(output([required, toNumber, oneOf([1, 2])])).toEqualTypeOf<1 | 2>();
    expectTypeOf(output([required, toDate, transform((date: Date) => [date])])).toEqualTypeOf<Date[]>();
    expectTypeOf(output([required, isString, parseJson])).toBeUnknown();
    expectTypeOf(output([required, parseJson, { a: [required, toBoolean] }])).toEqualTypeOf<{ a: boolean }>();
    expectTypeOf(output([defined, isString, emptyAsMissing])).toEqualTypeOf<string | Missing>();
    expectTypeOf(output([defined, transform(() => {})])).toEqualTypeOf<Missing>();
    expectTypeOf(output([required, transform((text) => JSON.parse(text))])).toBeUnknown();
  });

  test("a default removes the missing values, and is checked only by what follows it", () => {
    expectTypeOf(output([isNumber, defaultTo(3)])).toEqualTypeOf<number>();
    expectTypeOf(output([defaultTo("3"), toNumber])).toEqualTypeOf<number>();
    expectTypeOf(output([isNumber, defaultTo("auto")])).toEqualTypeOf<number | "auto">();
    expectTypeOf(output([isString, defaultTo(null)])).toEqualTypeOf<string | null>();
    expectTypeOf(output([oneOf(["a", "b"]), defaultTo("a")])).toEqualTypeOf<"a" | "b">();
    expectTypeOf(output([arrayOf([required, isString]), defaultTo([])])).toEqualTypeOf<string[]>();
    expectTypeOf(output([isDate, defaultTo(() => new Date())])).toEqualTypeOf<Date>();
    expectTypeOf(output([defaultTo({}), { a: [isNumber, defaultTo(1)] }])).toEqualTypeOf<{ a: number }>();
    expectTypeOf(output([isString, defaultTo("a"), emptyAsMissing])).toEqualTypeOf<string | undefined>();
    expectTypeOf(output(defaultTo(3))).toBeUnknown();
  });

  test("a brand stays through later checks", () => {
    expectTypeOf(output([required, isString, brand<"Id">(), minLength(1)])).toEqualTypeOf<string & Brand<"Id">>();
    expectTypeOf(output([isString, brand<"Id">()])).toEqualTypeOf<(string & Brand<"Id">) | Missing>();
  });

  test("a brand may come before the checks", () => {
    expectTypeOf(output([required, brand<"Id">(), isString])).toEqualTypeOf<string & Brand<"Id">>();
    expectTypeOf(output([required, brand<"Id">(), minLength(1), isString])).toEqualTypeOf<string & Brand<"Id">>();
    expectTypeOf(output([required, brand<"Id">(), either([isString, isNumber])])).toEqualTypeOf<
      (string | number) & Brand<"Id">
    >();
    expectTypeOf(output([required, brand<"A">(), brand<"B">(), isNumber])).toExtend<number & Brand<"A"> & Brand<"B">>();
    expectTypeOf(output([required, brand<"A">(), brand<"B">(), isNumber])).not.toBeNever();
    expectTypeOf(output([required, brand<"Id">(), isString, isNumber])).toBeNever();
  });

  test("a choice between lists or literals covers both", () => {
    expectTypeOf(output([required, { name: flag ? [required, isString] : [isString] }])).toEqualTypeOf<{
      name?: string | Missing;
    }>();
    expectTypeOf(output(flag ? [required, isString] : [isString])).toEqualTypeOf<string | Missing>();
    expectTypeOf(output([isString, flag ? [required] : []])).toEqualTypeOf<string | Missing>();
    expectTypeOf(output([required, isString, flag && [trim, toNumber]])).toEqualTypeOf<string | number>();
    expectTypeOf(output([required, flag ? { a: [required, isString] } : { b: [required, toNumber] }])).toEqualTypeOf<
      { a: string } | { b: number }
    >();
    const contact = (byPost: boolean) => (byPost ? { street: [required, isString] } : { email: [required, isEmail] });
    expectTypeOf(output([required, contact(flag)])).toEqualTypeOf<{ street: string } | { email: string }>();
  });

  test("a rule under a condition may or may not apply", () => {
    expectTypeOf(output([isString, flag && required])).toEqualTypeOf<string | Missing>();
    expectTypeOf(output([required, isString, flag && minLength(1)])).toEqualTypeOf<string>();
    expectTypeOf(output([required, isString, flag && toNumber])).toEqualTypeOf<string | number>();
    expectTypeOf(output([required, flag && isString])).toBeUnknown();
    expectTypeOf(output([required, flag ? isString : isNumber])).toEqualTypeOf<string | number>();
    expectTypeOf(output([required, { a: [isString, flag && required] }])).toEqualTypeOf<{ a?: string | Missing }>();
  });

  test("a long list infers", () => {
    const ten = rules(trim, minLength(1), notEmpty, trim, isEmail, trim, minLength(1), notEmpty, trim, isEmail);
    expectTypeOf(output([required, ...ten, ...ten, ...ten, ...ten, ...ten, ...ten, toNumber])).toEqualTypeOf<number>();
  });
});

describe("object literals", () => {
  test("a property is optional if it may be absent", () => {
    expectTypeOf(output([required, { name: [required, isString], age: [isNumber] }])).toEqualTypeOf<{
      name: string;
      age?: number | Missing;
    }>();
    expectTypeOf(
      output([required, { a: [defined, isString], b: [], c: required, d: { e: isBoolean } }]),
    ).toEqualTypeOf<{
      a: string | null;
      b?: unknown;
      c: unknown;
      d?: { e?: boolean | Missing } | Missing;
    }>();
  });

  test("keys that markers have are ordinary keys", () => {
    const shape = output([required, { version: [required, isNumber], test: isString, usage: isString }]);
    expectTypeOf(shape).toEqualTypeOf<{ version: number; test?: string | Missing; usage?: string | Missing }>();
  });

  test("a later literal goes on from what is known", () => {
    expectTypeOf(output([required, isPlainObject, allowExtraProperties({ a: isString })])).toEqualTypeOf<{
      a?: string | Missing;
    }>();
    expectTypeOf(
      output([required, allOf([allowExtraProperties({ a: isString }), allowExtraProperties({ b: isNumber })])]),
    ).toEqualTypeOf<{ a?: string | Missing; b?: number | Missing }>();
    expectTypeOf(output([required, { a: isString }, { a: required }])).toEqualTypeOf<{ a: string }>();
    expectTypeOf(output([required, anyProperty({ value: [required, isNumber] }), { a: [] }])).toEqualTypeOf<{
      a?: number | undefined;
    }>();
  });
});

describe("rules kept in a const", () => {
  test("checks hold in any order", () => {
    const name = [required, isString, minLength(2), tester(() => true)];
    const user = [required, { name, role: [oneOf(["a", "b"]), isString], tags: [arrayOf(name), minLength(1)] }];
    expectTypeOf(output(user)).toEqualTypeOf<{ name: string; role?: "a" | "b" | Missing; tags?: string[] | Missing }>();
  });

  test("one transform, default or brand is followed", () => {
    const shape = {
      port: [required, isString, toNumber, isInteger],
      retries: [isInteger, defaultTo(3)],
      id: [required, isString, brand<"Id">()],
      note: [emptyAsMissing, isString],
      company: [isString, when(() => true, required)],
    };
    expectTypeOf(output([required, shape])).toEqualTypeOf<{
      port: number;
      retries: number;
      id: string & Brand<"Id">;
      note?: string | Missing;
      company?: string | Missing;
    }>();
  });

  test("where the order matters, the type covers every order, and rules() keeps it", () => {
    const port = [required, trim, toNumber];
    expectTypeOf(output(port)).toEqualTypeOf<string | number>();
    const ordered = rules(required, trim, toNumber);
    expectTypeOf(output(ordered)).toEqualTypeOf<number>();
    const note = [isString, emptyAsMissing, defaultTo("none")];
    expectTypeOf(output(note)).toEqualTypeOf<string | undefined>();
    expectTypeOf(output(rules(isString, emptyAsMissing, defaultTo("none")))).toEqualTypeOf<string>();
  });

  test("as const, or satisfies Rules, keeps the order of every list in a shape", () => {
    type Query = { page: number; size: number };
    const fixed = {
      page: [emptyAsMissing, toNumber, isInteger, defaultTo(1)],
      size: [required, trim, toNumber],
    } as const;
    expectTypeOf(output([required, fixed])).toEqualTypeOf<Query>();
    const checked = {
      page: [emptyAsMissing, toNumber, isInteger, defaultTo(1)],
      size: [required, trim, toNumber],
    } satisfies Rules;
    expectTypeOf(output([required, checked])).toEqualTypeOf<Query>();
  });

  test("without them, lists that give different outputs have one type, so it cannot be exact", () => {
    const both = [required, trim, toNumber];
    const eitherOne = [required, flag ? trim : toNumber];
    expectTypeOf(both).toEqualTypeOf(eitherOne);
    const filledLast = [emptyAsMissing, toNumber, defaultTo(1)];
    const filledFirst = [defaultTo(1), emptyAsMissing, toNumber];
    expectTypeOf(filledLast).toEqualTypeOf(filledFirst);
  });

  test("the rules after a spread keep their order", () => {
    const text = [required, isString];
    expectTypeOf(output([...text, trim, toNumber])).toEqualTypeOf<number>();
    expectTypeOf(output([trim, ...text, emptyAsMissing, toNumber, defaultTo(1)])).toEqualTypeOf<number>();
  });

  test("a default for an object may come before or after it", () => {
    const shape = { n: [isNumber, defaultTo(1)] };
    const list = [defaultTo({}), shape];
    expectTypeOf(output(list)).not.toExtend<{ n: number }>();
    expectTypeOf(output(rules(defaultTo({}), shape))).toEqualTypeOf<{ n: number }>();
  });

  test("with a condition among them, nothing is known", () => {
    const list = [isString, flag && required];
    expectTypeOf(output(list)).toBeUnknown();
    expectTypeOf(output(rules(isString, flag && required))).toEqualTypeOf<string | Missing>();
  });

  test("rules whose type says nothing give unknown", () => {
    expectTypeOf<Infer<Rules>>().toBeUnknown();
    expectTypeOf<Infer<Rules[]>>().toBeUnknown();
    expectTypeOf<Infer<ReturnType<typeof JSON.parse>>>().toBeUnknown();
    expectTypeOf<Infer<[typeof required, Record<string, Rules>]>>().toEqualTypeOf<{ [key: string]: unknown }>();
    expectTypeOf<Infer<[typeof required, { a: Rules }]>>().toEqualTypeOf<{ a?: unknown }>();
  });
});

describe("users' own rules", () => {
  const error = new ValidationError("Must be other");

  test("a function is read by what it returns", () => {
    expectTypeOf(output([required, isString, () => {}])).toEqualTypeOf<string>();
    expectTypeOf(output([required, isString, () => (flag ? error : undefined)])).toEqualTypeOf<string>();
    expectTypeOf(output([required, isString, (text: string) => text.length])).toEqualTypeOf<number>();
    expectTypeOf(output([required, isString, (text: string) => (flag ? error : [text])])).toEqualTypeOf<string[]>();
    expectTypeOf(output([required, isDate, (date: Date) => (flag ? +date : undefined)])).toEqualTypeOf<Date | number>();
    expectTypeOf(output([required, isString, async (text: string) => text.length])).toEqualTypeOf<number>();
    expectTypeOf(output([required, isString, () => validationResult({ errors: [] })])).toEqualTypeOf<string>();
    expectTypeOf(output([required, isString, () => validationResult({ newValue: flag })])).toEqualTypeOf<boolean>();
    expectTypeOf(output([required, isString, (text) => text.trim()])).toBeUnknown();
  });

  test("a type guard narrows, in a tester, a definition or a marker written by hand", () => {
    const isLetter = (value: unknown): value is "a" | "b" => value === "a" || value === "b";
    const marker = { [Symbol.for("inv.marker")]: "validator", version: 1, code: "x", message: "Must be x" };
    expectTypeOf(output([required, tester(isLetter)])).toEqualTypeOf<"a" | "b">();
    expectTypeOf(output([required, defineValidator({ code: "x", message: "", test: isLetter })])).toEqualTypeOf<
      "a" | "b"
    >();
    expectTypeOf(output([required, { ...marker, test: isLetter }])).toEqualTypeOf<"a" | "b">();
    expectTypeOf(output([required, isNumber, { ...marker, test: (n: number) => n > 0 }])).toEqualTypeOf<number>();
  });

  test("a rule that may change the value gives unknown until it declares its effect", () => {
    expectTypeOf(output([required, isString, combinator(() => {})])).toBeUnknown();
    expectTypeOf(output([required, isString, combinator<{ is: unknown }>(() => {})])).toEqualTypeOf<string>();
    expectTypeOf(output([required, isString, defineTransform({ code: "x", convert: Number })])).toBeUnknown();
    const toLength = defineTransform<{ becomes: number; accepts: string }>({ code: "x", convert: (s) => s.length });
    expectTypeOf(output([required, toLength])).toEqualTypeOf<number>();
    expectTypeOf(input([required, toLength])).toEqualTypeOf<string>();
  });
});

describe("InferInput", () => {
  test("ends at the first transform", () => {
    expectTypeOf(input([required, toNumber, isInteger])).toEqualTypeOf<string | number>();
    expectTypeOf(input([required, isString, toNumber])).toEqualTypeOf<string>();
    expectTypeOf(input([required, parseJson, { a: isString }])).toEqualTypeOf<string>();
    expectTypeOf(input([required, isString, brand<"Id">()])).toEqualTypeOf<string>();
    expectTypeOf(input([required, either([toDate, isBoolean])])).toEqualTypeOf<string | Date | boolean>();
    expectTypeOf(input([required, transform(() => 1), isNumber])).toBeUnknown();
  });

  test("a default makes a key optional, even a required one", () => {
    const retries = [required, isNumber, defaultTo(3)];
    expectTypeOf(
      input([required, { a: [required, isNumber, defaultTo(3)], b: retries, c: [required, arrayOf(toDate)] }]),
    ).toEqualTypeOf<{ a?: number | Missing; b?: number | Missing; c: (string | Date | Missing)[] }>();
    expectTypeOf(input([isNumber, flag && defaultTo(3), required])).toEqualTypeOf<number | Missing>();
  });
});
