import { createRequire } from "node:module";
import { flatShape, countErrors, ORDER_ID, SKU, STATUSES, type Checks } from "../workloads.js";

// These packages have no types.
const load = createRequire(import.meta.url) as <T = unknown>(name: string) => T;
const { validateValue, validateArguments } =
  load<Record<"validateValue" | "validateArguments", (value: unknown, rules: unknown) => unknown>>("@validatem/core");
const ValidationError = load<new (message: string) => Error>("@validatem/error");
const arrayOf = load<(rules: unknown) => unknown>("@validatem/array-of");
const [required, isString, isNumber, isBoolean] = ["required", "is-string", "is-number", "is-boolean"].map((name) =>
  load(`@validatem/${name}`),
);

const rule =
  <T>(test: (value: T) => boolean) =>
  (value: T): unknown =>
    test(value) ? undefined : new ValidationError("Value is not valid");

const [text, number, flag] = [
  [required, isString],
  [required, isNumber],
  [required, isBoolean],
];
const flat = flatShape(text, number, flag);
const order = {
  id: [text, rule((id: string) => ORDER_ID.test(id))],
  status: [required, rule((status: never) => STATUSES.includes(status))],
  customer: [required, { name: [text, rule(({ length }: string) => length >= 1 && length <= 100)], vip: flag }],
  lines: [
    required,
    arrayOf({
      sku: [text, rule((sku: string) => SKU.test(sku))],
      quantity: [number, rule((n: number) => Number.isInteger(n) && n >= 1 && n <= 100)],
      price: [number, rule((n: number) => n >= 0)],
    }),
  ],
};

function answer(input: unknown, rules: unknown): unknown {
  try {
    return validateValue(input, rules);
  } catch (error) {
    return countErrors((error as AggregateError).errors);
  }
}

function connect(_host: unknown, _port: unknown, _options: unknown): unknown {
  return validateArguments(arguments, [
    ["host", required, isString],
    ["port", required, isNumber],
    ["options", { timeout: isNumber, secure: isBoolean }],
  ]);
}

export const checks: Checks = {
  flat: (input) => answer(input, flat),
  order: (input) => answer(input, order),
  orderErrors: (input) => answer(input, order),
  arguments: (args: unknown[]) => connect(args[0], args[1], args[2]),
};
