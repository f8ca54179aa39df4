import { keyCount } from "@inv/key-count";
import { defineFactory, type Message, type Validator } from "@inv/protocol";

/**
 * Accepts an object in which at most one of the keys holds a value that is not missing.
 * @example validateValue(input, [{ email: isEmail, phone: isString }, atMostOneKey(["email", "phone"])])
 */
export const atMostOneKey = /* @__PURE__ */ defineFactory(
  "atMostOneKey(keys, message?)",
  2,
  (keys: readonly PropertyKey[], message?: Message): Validator => keyCount("atMostOneKey", "at most", keys, message),
);
