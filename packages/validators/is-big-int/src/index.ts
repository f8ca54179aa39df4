import { defineValidator } from "@inv/protocol";

/**
 * Accepts bigints.
 * @example validateValue(input, { balance: isBigInt })
 */
export const isBigInt = /* @__PURE__ */ defineValidator({
  code: "isBigInt",
  message: "Must be a bigint",
  test: (value): value is bigint => typeof value === "bigint",
  typeCheck: true,
});
