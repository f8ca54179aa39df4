import { arrayOf } from "@inv/array-of";
import { isAggregateValidationError, validateArguments } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { required } from "@inv/required";

/** A library's function. Its callers may be plain JavaScript, so it checks what it is given. */
function connect(...args: unknown[]): string {
  const [host, options] = validateArguments(args, [
    ["host", required, isString],
    ["options", { timeout: [isNumber, min(0)], tags: arrayOf([required, isString]) }],
  ]);
  return `Connecting to ${host} within ${options?.timeout ?? 30} s`;
}

/** A call with three mistakes, and the error that it throws. */
export function badCall(): string {
  const call = '> connect(undefined, { timout: 5, tags: ["a", 7] })';
  try {
    return `${call}\n${connect(undefined, { timout: 5, tags: ["a", 7] })}`;
  } catch (error) {
    if (!isAggregateValidationError(error)) throw error;
    return `${call}\n${error.name}: ${error.message}`;
  }
}
