// A user's program. Each `Same` fails to compile unless the inferred type is exactly the written one.
import * as inv from "@inv/all";
import { across, arrayOf, defaultTo, either, isNumber, isString, lazy, pipe, required } from "@inv/all";
import { tester, toDate, toNumber, transform, validateValue, variant } from "@inv/all";
import type { Brand, Infer, InferInput, Rules } from "@inv/all";

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function infers<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare const input: unknown;
declare const flag: boolean;
declare const out: <const R extends Rules>(rules: R) => Infer<R>;

const text = [required, isString];

export const user = inv.createValidator([
  required,
  inv.stripExtraProperties({
    id: [required, inv.brand<"Id">(), inv.isUuid],
    role: [inv.oneOf(["admin", "user"]), defaultTo("user")],
    page: [inv.emptyAsMissing, toNumber, inv.isInteger, inv.min(1), defaultTo(1)],
    nick: flag ? [required, isString] : [isString, inv.minLength(2)],
    tags: [required, arrayOf(text)],
    point: [required, inv.tupleOf([[required, isNumber], isNumber])],
    scores: [required, inv.anyProperty({ value: [required, isNumber] })],
    seen: [required, inv.mapOf({ key: text, value: [required, toDate] })],
    avatar: [required, inv.isBuffer],
  }),
]);
infers<{
  id: string & Brand<"Id">;
  role: "admin" | "user";
  page: number;
  nick?: string | null | undefined;
  tags: string[];
  point: [number, (number | null | undefined)?];
  scores: Record<string, number>;
  seen: Map<string, Date>;
  avatar: Uint8Array;
}>()(user.validate(input));

type Sum = { op: "num" } | { op: "neg"; arg: Sum };
export const sum = variant("op", { num: {}, neg: { arg: [required, lazy<Sum>(() => sum)] } });
infers<{ op: "num" } | { op: "neg"; arg: Sum }>()(out([required, sum]));

const contacts = [{ email: text }, { phone: text }];
infers<{ email: string } | { phone: string }>()(out([required, either(contacts)]));
infers<{ a?: string | undefined }>()(out([required, inv.partial({ a: text })]));
infers<{ a: string; b: number }>()(out([required, inv.extend({ a: text }, { b: [required, toNumber] })]));
infers<{ a: string }>()(out([required, inv.pick({ a: text, b: text }, ["a"])]));

export const tags = pipe(
  required,
  isString,
  transform((list) => list.split(",")),
  tester(async (list) => list.length > 1, { code: "tooFewTags" }),
  (list) => new Set(list),
);
infers<Set<string>>()(out(tags));
infers<string>()(input as InferInput<typeof tags>);

export const stay = across(
  { from: [required, toDate], to: [required, toDate] },
  ["from", "to"],
  pipe(tester((dates) => infers<{ from: Date; to: Date }>()(dates))),
);
pipe(across({ to: [required, toDate] }, ["to"], ({ to }) => infers<Date>()(to)));

export const misspelt = pipe(
  isString,
  // @ts-expect-error A string has no such property.
  tester((name) => name.lenght > 2),
);
export const isShort = tester((name: string) => name.length < 9);
// @ts-expect-error It is given a number.
pipe(isNumber, isShort);
// @ts-expect-error The factory was not called.
validateValue(input, { tags: [arrayOf] });

// What is exported needs no annotation, and its declaration names nothing but `@inv/all`.
export const page = <const R extends Rules>(item: R) => validateValue(input, [required, { items: arrayOf(item) }]);

export function labelOf<const R extends Rules>(value: R): string {
  return validateValue(input, [required, { value, label: [required, isString] }]).label;
}

export async function views(...args: unknown[]): Promise<void> {
  infers<[string, number]>()(
    inv.validateArguments(args, [
      ["name", text],
      ["size", toNumber, defaultTo(1)],
    ]),
  );
  infers<{ size: number }>()(inv.validateOptions(args, { size: [isNumber, defaultTo(1)] }));
  infers<Set<string>>()(await inv.validateValueAsync(input, tags));
  infers<string>()(inv.compile(text).validate(input));
  const result = inv.tryValidate(input, text);
  if (result.ok) infers<string>()(result.value);
  const standard = await inv.toStandardSchema(text)["~standard"].validate(input);
  if (!standard.issues) infers<string>()(standard.value);
  for await (const chunk of out([required, inv.hasMethod(Symbol.asyncIterator)])) infers<unknown>()(chunk);
  await using resource = out([required, inv.hasMethod(Symbol.asyncDispose)]);
  infers<PromiseLike<void>>()(resource[Symbol.asyncDispose]());
  if (inv.testValue(input, text)) input.toUpperCase();
}
