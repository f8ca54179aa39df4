import * as inv from "@inv/all";
import { fixed, items, leaf, likeFirst, logged, type Area } from "./area.js";

const ODD = new inv.ValidationError("Should be otherwise", { code: "odd" });

export const warnings: Area = {
  checks: [
    fixed(inv.deprecated(), 7),
    leaf("warns", (log) => logged(log, "warns", () => inv.validationResult({ warnings: [ODD] })), 7),
  ],
  changes: [],
  wrappers: {
    warn: [(a) => inv.warn(a), likeFirst],
    fallback: [(a) => inv.fallback(a, "x"), likeFirst],
    keepValid: [(a) => inv.keepValid(a), items],
  },
};
