// One everyday rule set, with values that a schema of it must take and refuse.
import { arrayOf, defaultTo, description, isEmail, isInteger, isString, lazy, matchesFormat, max } from "@inv/all";
import { metadata, min, minLength, oneOf, required, tester, toNumber, trim, variant, type Rules } from "@inv/all";

const line: Rules = [
  required,
  metadata({ id: "Line" }),
  {
    sku: [required, trim, matchesFormat(/^[a-z]-\d+$/i)],
    quantity: [toNumber, isInteger, min(1), max(99), defaultTo(1)],
    parts: [arrayOf(lazy(() => line)), description("What a bundle holds")],
  },
];

export const order = [
  required,
  description("An order"),
  {
    customer: [required, trim, minLength(2), tester((name) => name !== "root"), description("Who orders")],
    priority: [oneOf(["low", "high"]), defaultTo("low")],
    delivery: [
      required,
      variant("kind", { post: { address: [required, isString] }, email: { to: [required, isEmail] } }),
    ],
    gift: variant("wrap", { paper: { colour: isString }, box: {} }),
    lines: [required, arrayOf(line), minLength(1)],
  },
] as const;

/** It has every key, as the answer of a strict model does. */
export const FULL = {
  customer: " Ada ",
  priority: null,
  delivery: { kind: "email", to: "ada@shop.example" },
  gift: null,
  lines: [{ sku: "A-1", quantity: null, parts: [{ sku: "b-2", quantity: 3, parts: null }] }],
};

/** What the rules make of `FULL`. */
export const CHECKED = {
  customer: "Ada",
  priority: "low",
  delivery: { kind: "email", to: "ada@shop.example" },
  gift: null,
  lines: [{ sku: "A-1", quantity: 1, parts: [{ sku: "b-2", quantity: 3, parts: null }] }],
};

export const GOOD = [
  FULL,
  CHECKED,
  { ...FULL, delivery: { kind: "post", address: "1 High St" }, gift: { wrap: "box" } },
];

export const SPARSE = { customer: "Ada", delivery: FULL.delivery, lines: [{ sku: "A-1" }] };

const withPart = (part: object): object => ({
  ...CHECKED,
  lines: [{ sku: "A-1", quantity: 1, parts: [{ sku: "b-2", quantity: 3, parts: null, ...part }] }],
});

/** Each is wrong in one place, as an input and as an output. */
export const BAD = {
  "a short name": { ...CHECKED, customer: "A" },
  "an unknown priority": { ...CHECKED, priority: "soon" },
  "an unknown tag": { ...CHECKED, delivery: { kind: "drone", to: "ada@shop.example" } },
  "no tag": { ...CHECKED, delivery: { to: "ada@shop.example" } },
  "the keys of another branch": { ...CHECKED, delivery: { kind: "post", to: "ada@shop.example" } },
  "no lines": { ...CHECKED, lines: [] },
  "a fraction deep down": withPart({ quantity: 1.5 }),
  "a wrong format deep down": withPart({ sku: "b2" }),
  "an undeclared key deep down": withPart({ price: 0 }),
};
