import { keyCount } from "@inv/key-count";
import { defineFactory, type Message, type Validator } from "@inv/protocol";

/**
 * Accepts an object in which exactly one of the keys holds a value that is not missing.
 * @example validateValue(input, [{ email: isEmail, phone: isString }, exactlyOneKey(["email", "phone"])])
 */
export const exactlyOneKey = /* @__PURE__ */ defineFactory(
  "exactlyOneKey(keys, message?)",
  2,
  (keys: readonly PropertyKey[], message?: Message): Validator => keyCount("exactlyOneKey", "exactly", keys, message),
);
