import * as S from "sury";
import { flatShape, EVENT_TYPES, ORDER_ID, SKU, STATUSES, type Checks } from "../workloads.js";

type Schema = S.Schema<unknown, unknown>;

const { string: text, number, boolean: flag } = S;
const object = (properties: Record<string, unknown>): Schema => S.strict(S.schema(properties)) as Schema;

const orderSchema = (): Schema =>
  object({
    id: S.pattern(text, ORDER_ID),
    status: S.union([...STATUSES]),
    customer: object({ name: S.maxLength(S.minLength(text, 1), 100), vip: flag }),
    lines: S.array(
      object({ sku: S.pattern(text, SKU), quantity: S.lte(S.gte(S.int32, 1), 100), price: S.gte(number, 0) }),
    ),
  });

const flat = S.parseOrThrow(object(flatShape(text, number, flag)));
const order = S.parseOrThrow(orderSchema());
const isOrder = S.isInput(orderSchema());
const union = S.parseOrThrow(S.union(EVENT_TYPES.map((type) => object({ type, at: number, [`${type}Target`]: text }))));
const form = S.parseOrThrow(
  object({
    name: S.minLength(S.trim(text), 1),
    city: S.trim(text),
    age: S.gte(S.to(text, S.int32), 0),
    role: S.optional(S.union(["user", "admin"]), "user"),
    newsletter: S.optional(flag, false),
  }),
);
const tree = S.parseOrThrow(
  S.recursive("Tree", (self) => object({ name: text, size: number, children: S.array(self) })),
);

// It stops at the first error, so it has no figure for the order with errors.
export const checks: Checks = {
  flat: (input) => flat(input),
  order: (input) => order(input),
  union: (input) => union(input),
  form: (input) => form(input),
  tree: (input) => tree(input),
  test: (input) => isOrder(input),
  prepare: (input) => S.parseOrThrow(orderSchema(), input),
};
