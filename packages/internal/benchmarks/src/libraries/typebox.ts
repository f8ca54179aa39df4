import { Compile, type Validator } from "typebox/compile";
import * as schemas from "../json-schemas.js";
import { countErrors, type Checks } from "../workloads.js";

const make = (schema: object): Validator => Compile(schema);
const [flat, order, union, tree] = [
  make(schemas.flat),
  make(schemas.order()),
  make({ anyOf: schemas.events }),
  make(schemas.tree),
];

export const checks: Checks = {
  flat: (input) => (flat.Check(input) ? input : countErrors(flat.Errors(input))),
  order: (input) => (order.Check(input) ? input : countErrors(order.Errors(input))),
  orderErrors: (input) => (order.Check(input) ? input : countErrors(order.Errors(input))),
  union: (input) => (union.Check(input) ? input : countErrors(union.Errors(input))),
  tree: (input) => (tree.Check(input) ? input : countErrors(tree.Errors(input))),
  test: (input) => order.Check(input),
  prepare: (input) => make(schemas.order()).Check(input) && input,
};
