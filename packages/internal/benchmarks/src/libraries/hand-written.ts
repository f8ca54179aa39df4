import { ORDER_ID, SKU, type Checks } from "../workloads.js";

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isFlat = (value: unknown): boolean =>
  isObject(value) &&
  Number.isFinite(value.id) &&
  typeof value.name === "string" &&
  typeof value.email === "string" &&
  typeof value.active === "boolean" &&
  Number.isFinite(value.score) &&
  typeof value.city === "string" &&
  Number.isFinite(value.age) &&
  typeof value.verified === "boolean" &&
  typeof value.note === "string" &&
  Number.isFinite(value.balance) &&
  Object.keys(value).length === 10;

function isLine(value: unknown): boolean {
  if (!isObject(value) || Object.keys(value).length !== 3) return false;
  const { sku, quantity, price } = value as { sku: unknown; quantity: number; price: number };
  const isQuantity = Number.isInteger(quantity) && quantity >= 1 && quantity <= 100;
  return typeof sku === "string" && SKU.test(sku) && isQuantity && Number.isFinite(price) && price >= 0;
}

function isOrder(value: unknown): boolean {
  if (!isObject(value) || Object.keys(value).length !== 4) return false;
  const { id, status, customer, lines } = value;
  if (typeof id !== "string" || !ORDER_ID.test(id)) return false;
  if (status !== "new" && status !== "paid" && status !== "shipped") return false;
  if (!isObject(customer) || Object.keys(customer).length !== 2 || typeof customer.vip !== "boolean") return false;
  const { name } = customer;
  return (
    typeof name === "string" && name.length >= 1 && name.length <= 100 && Array.isArray(lines) && lines.every(isLine)
  );
}

const isTree = (value: unknown): boolean =>
  isObject(value) &&
  typeof value.name === "string" &&
  Number.isFinite(value.size) &&
  Object.keys(value).length === 3 &&
  Array.isArray(value.children) &&
  value.children.every(isTree);

// These say only yes or no.
export const checks: Checks = {
  flat: (input) => isFlat(input) && input,
  order: (input) => isOrder(input) && input,
  tree: (input) => isTree(input) && input,
  test: (input) => isOrder(input),
};
