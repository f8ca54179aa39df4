import { testValue, tryValidate } from "@inv/all";
import { answer, checksFor, profile } from "../inv-rules.js";
import type { Checks } from "../workloads.js";

export const checks: Checks = {
  ...checksFor((rules) => ({ try: (value) => tryValidate(value, rules), test: (value) => testValue(value, rules) })),
  inline: (input) => answer(tryValidate(input, profile())),
};
