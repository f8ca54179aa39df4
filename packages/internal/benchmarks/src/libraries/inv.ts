import {
  createValidator,
  defaultTo,
  isBoolean,
  isInteger,
  isNumber,
  isString,
  max,
  min,
  required,
  validateArguments,
} from "@inv/all";
import { checksFor } from "../inv-rules.js";
import type { Checks } from "../workloads.js";

function connect(_host: unknown, _port: unknown, _options: unknown): unknown {
  return validateArguments(arguments, [
    ["host", required, isString],
    ["port", required, isNumber],
    ["options", { timeout: isNumber, secure: isBoolean }],
  ]);
}

function connectBounded(_host: unknown, _port: unknown, _options: unknown): unknown {
  return validateArguments(arguments, [
    ["host", required, isString],
    ["port", required, isInteger, min(1), max(65535)],
    ["options", { timeout: [isNumber, min(0)], secure: [isBoolean, defaultTo(false)] }],
  ]);
}

export const checks: Checks = {
  ...checksFor((rules) => createValidator(rules)),
  arguments: (args: unknown[]) => connect(args[0], args[1], args[2]),
  boundedArguments: (args: unknown[]) => connectBounded(args[0], args[1], args[2]),
};
