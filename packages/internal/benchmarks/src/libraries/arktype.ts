import { ArkErrors, scope, type } from "arktype";
import { flatShape, countErrors, EVENT_TYPES, ORDER_ID, SKU, STATUSES, type Checks } from "../workloads.js";

const strict = (properties: object): object => ({ "+": "reject", ...properties });
const [text, number, flag] = ["string", "number", "boolean"];

const flat = type.raw(strict(flatShape(text, number, flag)));

const order = type.raw(
  strict({
    id: ORDER_ID,
    status: type.enumerated(...STATUSES),
    customer: strict({ name: "1 <= string <= 100", vip: flag }),
    lines: [strict({ sku: SKU, quantity: "1 <= number.integer <= 100", price: "number >= 0" }), "[]"],
  }),
);

const union = EVENT_TYPES.map((name) =>
  type.raw(strict({ type: `'${name}'`, at: number, [`${name}Target`]: text })),
).reduce((all, next) => type.raw([all, "|", next]));

const form = type({
  "+": "reject",
  name: "string.trim |> string >= 1",
  city: "string.trim",
  age: "string.numeric.parse |> number.integer >= 0",
  role: "'user' | 'admin' = 'user'",
  newsletter: "boolean = false",
});

const { tree } = scope({ tree: { "+": "reject", name: "string", size: "number", children: "tree[]" } }).export();

const answer = (result: unknown): unknown => (result instanceof ArkErrors ? countErrors(result) : result);

// It keeps every type that it has built, so preparing the same one again would measure only that cache.
export const checks: Checks = {
  flat: (input) => answer(flat(input)),
  order: (input) => answer(order(input)),
  orderErrors: (input) => answer(order(input)),
  union: (input) => answer(union(input)),
  form: (input) => answer(form(input)),
  tree: (input) => answer(tree(input)),
  test: (input) => order.allows(input),
};
