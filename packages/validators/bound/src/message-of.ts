import { checkedMessage, RuleError, type Message } from "@inv/protocol";

/** The message that a bound was given. A second limit in its place was meant as a range. */
export function messageOf(usage: string, message: Message | undefined): Message | undefined {
  const given: unknown = message;
  if (typeof given === "number" || typeof given === "bigint" || given instanceof Date) {
    throw new RuleError(`${usage} takes one limit; for a range, put a rule for each end in the list`);
  }
  return checkedMessage(message);
}
