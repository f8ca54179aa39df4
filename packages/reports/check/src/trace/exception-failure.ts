import type { Context, Failure } from "@inv/protocol";
import { hideInput } from "./hide-input.js";

export const EXCEPTION = "exception";

function textOf(thrown: unknown): string {
  const { name, message } = Object(thrown) as Partial<Error>;
  if (typeof thrown === "string" && thrown) return thrown;
  if (typeof message !== "string" || !message) return "Threw an exception with no message";
  return typeof name === "string" && name !== "Error" ? `${name}: ${message}` : message;
}

/** The failure that stands for an exception from a rule that was given `value`, and could read its ancestors. */
export const exceptionFailure = (thrown: unknown, value: unknown, { ancestors }: Context): Failure => ({
  code: EXCEPTION,
  message: hideInput(textOf(thrown), [value, ...ancestors]),
});
