import { flatShape, EVENT_TYPES, ORDER_ID, SKU, STATUSES } from "./workloads.js";

const [text, number, flag] = [{ type: "string" }, { type: "number" }, { type: "boolean" }];

const object = (properties: Record<string, object>): object => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

export const flat = object(flatShape(text, number, flag));

export const order = (): object =>
  object({
    id: { ...text, pattern: ORDER_ID.source },
    status: { enum: STATUSES },
    customer: object({ name: { ...text, minLength: 1, maxLength: 100 }, vip: flag }),
    lines: {
      type: "array",
      items: object({
        sku: { ...text, pattern: SKU.source },
        quantity: { type: "integer", minimum: 1, maximum: 100 },
        price: { ...number, minimum: 0 },
      }),
    },
  });

export const events = EVENT_TYPES.map((type) => object({ type: { const: type }, at: number, [`${type}Target`]: text }));

export const tree = object({ name: text, size: number, children: { type: "array", items: { $ref: "#" } } });
