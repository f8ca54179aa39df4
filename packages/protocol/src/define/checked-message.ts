import { kindOf } from "../contract/kind.js";
import type { Message } from "../contract/markers.js";
import { ensure } from "../contract/rule-error.js";

/**
 * Returns the optional message that a factory was given, or throws a `RuleError` if it is something else.
 * @example defineValidator({ code, message, test, customMessage: checkedMessage(message) })
 */
export function checkedMessage(message: Message | undefined): Message | undefined {
  ensure(
    message === undefined || typeof message === "string" || (typeof message === "function" && !kindOf(message)),
    "A message must be a string or a function",
  );
  return message;
}
