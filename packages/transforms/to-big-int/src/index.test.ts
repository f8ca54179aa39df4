import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { toBigInt } from "./index.js";

test.each([
  [
    "Must be an integer, or text that holds one",
    ["", " ", "1.0", "1e3", "0x10", "1n", "1_000", "- 1", "１", 1.5, NaN, true, [1]],
  ],
  ["Must be a number small enough to keep all its digits", [2 ** 53, -1e30]],
  ["Must be an integer of at most 10000 digits", ["9".repeat(10_001), `-${"9".repeat(1e6)}`]],
])("toBigInt says: %s", (message, rejects) =>
  checkConformance(toBigInt, {
    accepts: [0n, -(2n ** 80n)],
    converts: [
      ["9007199254740993", 2n ** 53n + 1n],
      [" +007\n", 7n],
      ["\ufeff-12\u3000", -12n],
      [-3, -3n],
      ["9".repeat(10_000), 10n ** 10_000n - 1n],
    ],
    rejects,
    code: "toBigInt",
    message,
  }),
);
