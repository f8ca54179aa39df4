import * as inv from "@inv/all";
import { leaf, likeFirst, type Area } from "./area.js";

export const metadata: Area = {
  checks: [leaf("description", () => inv.description("Anything"), 1, "a", null)],
  changes: [],
  wrappers: {
    described: [(rules) => [inv.description("Something"), rules], likeFirst],
    annotated: [(rules) => [rules, inv.metadata({ title: "Something", examples: [1] })], likeFirst],
  },
};
