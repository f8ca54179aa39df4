import { compile } from "@inv/all";
import { validatorsBy } from "../inv-rules.js";
import type { Checks } from "../workloads.js";

const { flat, order, union, form, tree } = validatorsBy((rules) => compile(rules));

export const checks: Checks = {
  flat: (input) => flat.validate(input),
  order: (input) => order.validate(input),
  union: (input) => union.validate(input),
  form: (input) => form.validate(input),
  tree: (input) => tree.validate(input),
};
