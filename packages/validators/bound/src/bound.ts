import { defineFactory, defineValidator, ensure, KIND, timeOf } from "@inv/protocol";
import type { JsonSchema, Message, Validator, ValidatorDefinition } from "@inv/protocol";
import { messageOf } from "./message-of.js";

export type BoundOperator = ">=" | "<=" | ">" | "<";

export type BoundFactory = (<Limit extends number | bigint | Date>(
  limit: Limit,
  message?: Message,
) => Validator<{ is: Limit extends Date ? Date : number | bigint }>) & { readonly usage?: string };

interface Comparison {
  readonly words: string;
  readonly dateWords: string;
  readonly keyword: string;
  readonly against: (limit: number | bigint) => (value: unknown) => boolean;
}

const NUMERIC = ["number", "bigint"];

const isNumeric = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";

// A closure for each operator, so that an inlined test is one type check and one comparison.
const COMPARISONS: Record<BoundOperator, Comparison> = {
  ">=": {
    words: "at least",
    dateWords: "on or after",
    keyword: "minimum",
    against: (limit) => (value) => isNumeric(value) && value >= limit,
  },
  "<=": {
    words: "at most",
    dateWords: "on or before",
    keyword: "maximum",
    against: (limit) => (value) => isNumeric(value) && value <= limit,
  },
  ">": {
    words: "more than",
    dateWords: "after",
    keyword: "exclusiveMinimum",
    against: (limit) => (value) => isNumeric(value) && value > limit,
  },
  "<": {
    words: "less than",
    dateWords: "before",
    keyword: "exclusiveMaximum",
    against: (limit) => (value) => isNumeric(value) && value < limit,
  },
};

const isComparable = (value: unknown): value is number | bigint => isNumeric(value) && !Number.isNaN(value);

/** In other libraries `min` limits a length too. Text that holds a number is more likely to lack a conversion. */
function lengthHint(operator: BoundOperator, limit: number | bigint, value: unknown): string {
  const hasLength = Array.isArray(value) || (typeof value === "string" && (!value.trim() || Number.isNaN(+value)));
  if (!hasLength || !Number.isInteger(limit) || limit <= 0) return "";
  return ` (to limit a length, use ${operator[0] === ">" ? "minLength" : "maxLength"})`;
}

function numberBound(
  code: string,
  operator: BoundOperator,
  comparison: Comparison,
  limit: number | bigint,
  customMessage?: Message,
): Validator {
  let text: string | undefined;
  // A literal is made three times as fast as by `defineValidator`, and a library makes its bounds anew in each call.
  const marker: ValidatorDefinition & { version: 1 } = {
    version: 1,
    code,
    message: (value) =>
      isComparable(value)
        ? (text ??= `Must be ${comparison.words} ${limit}`)
        : `Must be a number that is ${comparison.words} ${limit}${lengthHint(operator, limit, value)}`,
    customMessage,
    params: { limit },
    title: () => `Must be ${comparison.words} ${limit}`,
    test: comparison.against(limit),
    jsonSchema: () => schemaFor(comparison, limit),
    meta: { bound: typeof limit === "number" ? { operator, limit } : undefined, types: NUMERIC },
    [KIND]: "validator",
  };
  return marker as Validator;
}

function dateBound(code: string, comparison: Comparison, time: number, customMessage?: Message): Validator {
  const holds = comparison.against(time);
  const wanted = (): string => `${comparison.dateWords} ${new Date(time).toISOString()}`;
  return defineValidator({
    code,
    message: (value) => `Must be ${isComparable(timeOf(value)) ? "" : "a date that is "}${wanted()}`,
    customMessage,
    params: { limit: new Date(time) },
    title: () => `Must be ${wanted()}`,
    test: (value: unknown) => holds(timeOf(value)),
    meta: { types: ["date"] },
  });
}

function schemaFor({ keyword, against }: Comparison, limit: number | bigint): JsonSchema | undefined {
  const number = Number(limit);
  // JSON has no infinity, and all of its numbers are on one side of it.
  if (!Number.isFinite(number)) return against(limit)(0) && { type: "number" };
  return typeof limit === "number" || BigInt(number) === limit ? { type: "number", [keyword]: number } : undefined;
}

/**
 * Makes a factory like `min`. Given a number or a bigint, its rule compares numbers and bigints; given a date, dates.
 * @example const notBefore = bound("notBefore", ">=")
 */
export function bound(code: string, operator: BoundOperator): BoundFactory {
  ensure(
    typeof code === "string" && Object.hasOwn(COMPARISONS, operator),
    'Write bound(code, operator), with ">=", "<=", ">" or "<" as the operator',
  );
  const comparison = COMPARISONS[operator];
  const usage = `${code}(limit, message?)`;
  const badLimit = `${usage} needs a number other than NaN, a bigint or a valid date`;
  return defineFactory(usage, 2, (limit: unknown, message?: Message) => {
    if (isComparable(limit)) return numberBound(code, operator, comparison, limit, messageOf(usage, message));
    const time = timeOf(limit);
    ensure(isComparable(time), badLimit);
    return dateBound(code, comparison, time, messageOf(usage, message));
  }) as BoundFactory;
}
