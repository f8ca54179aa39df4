import {
  createValidator,
  defaultTo,
  isBoolean,
  either,
  isFunction,
  tester,
  isInteger,
  isNumber,
  isString,
  max,
  min,
  required,
  validateArguments,
  validated,
} from "@inv/all";
import { asyncChecksFor, checksFor } from "../inv-rules.js";
import { CALLBACK, giveArguments, type Call, type Checks } from "../workloads.js";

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

function connectWithOptions(_host: unknown, _port: unknown, _options: unknown): unknown {
  return validateArguments(
    arguments,
    [
      ["host", required, isString],
      ["port", required, isNumber],
      ["options", { timeout: isNumber, secure: isBoolean }],
    ],
    { maxErrors: 10 },
  );
}

function connectByName(_host: unknown, _port: unknown, _options: unknown): unknown {
  return validateArguments(arguments, {
    host: [required, isString],
    port: [required, isNumber],
    options: { timeout: isNumber, secure: isBoolean },
  });
}

const wrapped = validated(
  [
    ["host", required, isString],
    ["port", required, isNumber],
    ["options", { timeout: isNumber, secure: isBoolean }],
  ],
  giveArguments,
);

const boundedWrapped = validated(
  [
    ["host", required, isString],
    ["port", required, isInteger, min(1), max(65535)],
    ["options", { timeout: [isNumber, min(0)], secure: [isBoolean, defaultTo(false)] }],
  ],
  giveArguments,
);

function read(_file: unknown, _length: unknown, _done: unknown): unknown {
  return validateArguments(arguments, [
    ["file", required, either([isString, isInteger])],
    ["length", required, isNumber, tester((length: number) => length % 2 === 0, "Must be even")],
    ["done", required, isFunction],
  ]);
}

export const checks: Checks = {
  ...checksFor((rules) => createValidator(rules)),
  ...asyncChecksFor((rules) => createValidator(rules)),
  arguments: (args: unknown[]) => connect(args[0], args[1], args[2]),
  boundedArguments: (args: unknown[]) => connectBounded(args[0], args[1], args[2]),
  mixedArguments: (args: unknown[]) => read(args[0], args[1], CALLBACK),
  argumentsWithOptions: (args: unknown[]) => connectWithOptions(args[0], args[1], args[2]),
  argumentsByName: (args: unknown[]) => connectByName(args[0], args[1], args[2]),
  wrapped: (args: Call) => wrapped(args[0], args[1], args[2]),
  boundedWrapped: (args: Call) => boundedWrapped(args[0], args[1], args[2]),
};
