import { defineFactory, ensure, KIND, type Message, type Validator, type ValidatorDefinition } from "@inv/protocol";
import { messageOf } from "./message-of.js";

export type LengthBoundFactory = ((
  limit: number,
  message?: Message,
) => Validator<{ is: string | readonly unknown[] }>) & {
  readonly usage?: string;
};

const META = { types: ["string", "array"] };

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

// A code point takes one or two units of `length`, so only a length between the limit and its double needs a count.
const atLeast = (limit: number) => (value: unknown) =>
  typeof value === "string"
    ? value.length >= 2 * limit - 1 || (value.length >= limit && countCodePoints(value) >= limit)
    : Array.isArray(value) && value.length >= limit;

const atMost = (limit: number) => (value: unknown) =>
  typeof value === "string"
    ? value.length <= limit || (value.length <= 2 * limit && countCodePoints(value) <= limit)
    : Array.isArray(value) && value.length <= limit;

function explain(words: string, limit: number, value: unknown): string {
  const unit = typeof value === "string" ? "character" : Array.isArray(value) && "item";
  return unit
    ? `Must have ${words} ${limit} ${unit}${limit === 1 ? "" : "s"}`
    : `Must be a string or an array with a length of ${words} ${limit}`;
}

/**
 * Makes a factory like `minLength`, whose rule counts the code points of a string or the items of an array.
 * @example const fitsIn = lengthBound("fitsIn", "<=")
 */
export function lengthBound(code: string, operator: ">=" | "<="): LengthBoundFactory {
  ensure(
    typeof code === "string" && (operator === ">=" || operator === "<="),
    'Write lengthBound(code, operator), with ">=" or "<=" as the operator',
  );
  const [words, side, against] = operator === ">=" ? ["at least", "min", atLeast] : ["at most", "max", atMost];
  const usage = `${code}(limit, message?)`;
  const badLimit = `${usage} needs a whole number, 0 or more`;
  return defineFactory<LengthBoundFactory>(usage, 2, (limit, message) => {
    ensure(Number.isInteger(limit) && limit >= 0, badLimit);
    // A literal is made three times as fast as by `defineValidator`, and a library makes its bounds anew in each call.
    const marker: ValidatorDefinition & { version: 1 } = {
      version: 1,
      code,
      message: (value) => explain(words, limit, value),
      customMessage: messageOf(usage, message),
      params: { limit },
      title: () => `Must have a length of ${words} ${limit}`,
      test: against(limit),
      jsonSchema: () => ({
        anyOf: [
          { type: "string", [`${side}Length`]: limit },
          { type: "array", [`${side}Items`]: limit },
        ],
      }),
      meta: META,
      [KIND]: "validator",
    };
    return marker as Validator<{ is: string | readonly unknown[] }>;
  });
}
