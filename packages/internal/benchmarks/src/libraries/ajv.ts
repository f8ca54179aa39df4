import { Ajv, type ValidateFunction } from "ajv";
import * as schemas from "../json-schemas.js";
import { countErrors, type Checks } from "../workloads.js";

const ajv = new Ajv({ allErrors: true, discriminator: true, validateSchema: false });
const flat = ajv.compile(schemas.flat);
const order = ajv.compile(schemas.order());
const union = ajv.compile({ type: "object", discriminator: { propertyName: "type" }, oneOf: schemas.events });
const tree = ajv.compile(schemas.tree);
const isOrder = new Ajv().compile(schemas.order());

const errorsOf = (validate: ValidateFunction): number => countErrors(validate.errors!);

export const checks: Checks = {
  flat: (input) => (flat(input) ? input : errorsOf(flat)),
  order: (input) => (order(input) ? input : errorsOf(order)),
  orderErrors: (input) => (order(input) ? input : errorsOf(order)),
  union: (input) => (union(input) ? input : errorsOf(union)),
  tree: (input) => (tree(input) ? input : errorsOf(tree)),
  test: (input) => isOrder(input),
  prepare: (input) => ajv.compile(schemas.order())(input) && input,
};
