import { testValue, tryValidate } from "@inv/all";
import { answer, asyncChecksFor, checksFor, profile } from "../inv-rules.js";
import type { Checks } from "../workloads.js";

export const checks: Checks = {
  ...checksFor((rules) => ({ try: (value) => tryValidate(value, rules), test: (value) => testValue(value, rules) })),
  lookUp: asyncChecksFor((rules) => rules).lookUp,
  inline: (input) => answer(tryValidate(input, profile())),
};
