import { keyCount } from "@inv/key-count";
import { defineFactory, type Message, type Validator } from "@inv/protocol";

/**
 * Accepts an object in which at least one of the keys holds a value that is not missing.
 * @example validateValue(input, [{ email: isEmail, phone: isString }, atLeastOneKey(["email", "phone"])])
 */
export const atLeastOneKey = /* @__PURE__ */ defineFactory(
  "atLeastOneKey(keys, message?)",
  2,
  (keys: readonly PropertyKey[], message?: Message): Validator => keyCount("atLeastOneKey", "at least", keys, message),
);
