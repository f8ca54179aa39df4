import { arrayOf } from "@inv/array-of";
import { brand, type Brand } from "@inv/brand";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { describe, expectTypeOf, test } from "vitest";
import {
  createValidator,
  testValue,
  tryValidate,
  validateArguments,
  validateOptions,
  validateValue,
} from "../index.js";
import type { Infer, InferInput, PreparedValidator, Result, Rules, ValidationError } from "../index.js";

declare const input: unknown;
declare const args: IArguments;

type Missing = null | undefined;

test("a result is told apart by ok", () => {
  const result = tryValidate(input, [required, toNumber]);
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
  else expectTypeOf(result.errors).toEqualTypeOf<ValidationError[]>();
});

describe("narrowing", () => {
  test("an unknown value narrows where the rules keep its type", () => {
    if (testValue(input, [required, { a: [required, isString] }])) expectTypeOf(input).toEqualTypeOf<{ a: string }>();
    if (testValue(input, isString)) expectTypeOf(input).toEqualTypeOf<string | Missing>();
    if (testValue(input, [required, isString, brand<"Id">()]))
      expectTypeOf(input).toEqualTypeOf<string & Brand<"Id">>();
    const numbers = createValidator([required, arrayOf([required, isNumber])]);
    if (numbers.test(input)) expectTypeOf(input).toEqualTypeOf<number[]>();
    else expectTypeOf(input).toBeUnknown();
  });

  test("it does not take the type of an output that it is not", () => {
    if (testValue(input, [required, toNumber])) expectTypeOf(input).toBeUnknown();
    if (testValue(input, [required, { a: [isNumber, defaultTo(1)] }])) expectTypeOf(input).toBeUnknown();
    if (testValue(input, [required, trim, brand<"Id">()])) expectTypeOf(input).toBeUnknown();
    const numbers = createValidator([required, arrayOf(toNumber)]);
    if (numbers.test(input)) expectTypeOf(input).toBeUnknown();
  });

  test("a failure rules out no part of a known type", () => {
    const id = input as string | number;
    if (!testValue(id, [required, isString])) expectTypeOf(id).toEqualTypeOf<string | number>();
    const text = createValidator([required, isString]);
    if (!text.test(id)) expectTypeOf(id).toEqualTypeOf<string | number>();
  });
});

describe("arguments", () => {
  test("definitions give a tuple", () => {
    const outputs = validateArguments(args, [
      ["host", required, isString],
      ["port", toNumber, defaultTo(80)],
      ["options", { timeout: isNumber }],
      ["anything"],
      ["...tags", arrayOf([required, isString])],
    ]);
    expectTypeOf(outputs).toEqualTypeOf<
      [string, number, { timeout?: number | Missing } | Missing, unknown, string[]]
    >();
  });

  test("the rest is an array, unless its rules make something else of it", () => {
    expectTypeOf(validateArguments(args, [["...rest"]])).toEqualTypeOf<[unknown[]]>();
    expectTypeOf(validateArguments(args, [["...rest", () => Math.random()]])).toEqualTypeOf<[number]>();
    expectTypeOf(validateArguments(args, [["...rest", (rest) => rest[0]]])).toEqualTypeOf<[unknown]>();
  });

  test("options are never missing", () => {
    expectTypeOf(validateOptions(args, { retries: [isNumber, defaultTo(3)], name: isString })).toEqualTypeOf<{
      retries: number;
      name?: string | Missing;
    }>();
    expectTypeOf(validateOptions(args, [])).toBeUnknown();
  });
});

describe("prepared validators", () => {
  const user = createValidator([required, { id: [required, toNumber] }]);

  test("one is a rule, with both its types", () => {
    expectTypeOf<Infer<typeof user>>().toEqualTypeOf<{ id: number }>();
    expectTypeOf<InferInput<typeof user>>().toEqualTypeOf<{ id: string | number }>();
    expectTypeOf(user.try(input)).toEqualTypeOf<Result<{ id: number }>>();
    expectTypeOf(validateValue(input, [required, { user }])).toEqualTypeOf<{ user: { id: number } }>();
  });

  test("each is a PreparedValidator, which knows nothing of its output", () => {
    const all: PreparedValidator[] = [user, createValidator(isString), createValidator([required, isNumber])];
    const first = all[0]!;
    expectTypeOf(first.validate(input)).toBeUnknown();
    expectTypeOf(first.rules).toEqualTypeOf<Rules>();
    expectTypeOf(validateValue(input, first)).toBeUnknown();
    if (first.test(input)) expectTypeOf(input).toBeUnknown();
  });

  test("generic wrappers keep the type", () => {
    const make = <const R extends Rules>(rules: R) => createValidator(rules);
    const need = <const R extends Rules>(rules: R) => validateValue(input, [required, rules]);
    const page = <const R extends Rules>(item: R) => createValidator([required, { items: [required, arrayOf(item)] }]);
    const parse = <R>(validator: PreparedValidator<R>): Infer<R> => validator.validate(input);
    expectTypeOf(make([required, trim, toNumber]).validate(input)).toEqualTypeOf<number>();
    expectTypeOf(need({ a: [required, isString] })).toEqualTypeOf<{ a: string }>();
    expectTypeOf(page([required, isString]).validate(input)).toEqualTypeOf<{ items: string[] }>();
    expectTypeOf(parse(user)).toEqualTypeOf<{ id: number }>();
  });

  test("a call can stand as an argument, or where the wrapper states its return type", () => {
    const parse = <const R extends Rules>(rules: R): Infer<R> => validateValue(input, rules);
    expectTypeOf(Array.of<unknown>(validateValue(input, [required, isString, brand<"Id">()]))).toEqualTypeOf<
      unknown[]
    >();
    expectTypeOf(parse([required, toNumber])).toEqualTypeOf<number>();
  });

  test("rules of no particular type can be passed on", () => {
    const make: (rules: Rules) => PreparedValidator = (rules) => createValidator(rules);
    const attempt: (rules: Rules) => Result<unknown> = (rules) => tryValidate(input, rules);
    expectTypeOf(make(isString).try(input)).toEqualTypeOf(attempt(isString));
  });
});

test("mistakes do not compile", () => {
  // @ts-expect-error A misspelt import.
  validateValue(input, [required, undefined]);
  // @ts-expect-error A string is no rule.
  validateValue(input, { name: "string" });
  // @ts-expect-error Nor is `true`.
  validateValue(input, [true]);
  // @ts-expect-error Nor is a class instance.
  validateValue(input, { created: new Date() });
  // @ts-expect-error The factory was not called.
  validateValue(input, { tags: arrayOf });
  // @ts-expect-error The brackets were forgotten.
  validateValue(input, required, isString);
  // @ts-expect-error The brackets were forgotten.
  either(isString, isNumber);
  // @ts-expect-error A definition starts with its name.
  validateArguments(args, [[required, isString]]);
  // @ts-expect-error A misspelt option.
  createValidator(isString, { maxError: 1 });
  // @ts-expect-error The value may be missing.
  validateValue(input, isString).trim();
  // @ts-expect-error The key is not declared.
  validateValue(input, [required, { name: isString }]).nmae?.trim();
  // @ts-expect-error The type that is wanted does not decide the type that is inferred.
  const _port: number = validateValue(input, [required, isString]);
  // @ts-expect-error Only a validated value has the brand.
  const _id: Infer<[typeof required, typeof isString, ReturnType<typeof brand<"Id">>]> = "a";
});
