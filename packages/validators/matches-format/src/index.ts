import {
  checkedMessage,
  defineFactory,
  defineValidator,
  ensure,
  escapeText,
  type JsonSchema,
  type Message,
  type Validator,
} from "@inv/protocol";
import { schemaPattern } from "./schema-pattern.js";

const isRegex = (value: unknown): boolean =>
  value instanceof RegExp || Object.prototype.toString.call(value) === "[object RegExp]";

const matchAnywhere = (pattern: RegExp) => (value: unknown) => typeof value === "string" && pattern.test(value);

const matchAtStart = (sticky: RegExp) => (value: unknown) => {
  sticky.lastIndex = 0;
  return typeof value === "string" && sticky.test(value);
};

function schemaFor(regex: RegExp, isExact: boolean): JsonSchema | undefined {
  const { pattern, fault } = schemaPattern(regex);
  return pattern === undefined || (isExact && fault) ? undefined : { type: "string", pattern };
}

/**
 * Accepts a string that the regex matches. Anchor it with `^` and `$` to match the whole string.
 * @example validateValue(input, { zip: matchesFormat(/^\d{5}$/) })
 */
export const matchesFormat = /* @__PURE__ */ defineFactory(
  "matchesFormat(regex, message?)",
  2,
  (regex: RegExp, message?: Message): Validator<{ is: string }> => {
    ensure(isRegex(regex), "matchesFormat(regex, message?) needs a regular expression");
    const copy = new RegExp(regex);
    // With `g` or `y` a regex remembers where it stopped. `g` can go, but `y` also ties the match to the start.
    const pattern = copy.global || copy.sticky ? new RegExp(copy, copy.flags.replace("g", "")) : copy;
    let text: string | undefined;
    return defineValidator<{ is: string }>({
      code: "matchesFormat",
      message: () => (text ??= `Must match format: ${escapeText(String(copy))}`),
      customMessage: checkedMessage(message),
      params: { pattern: copy },
      test: pattern.sticky ? matchAtStart(pattern) : matchAnywhere(pattern),
      meta: {
        pattern: pattern.sticky ? undefined : pattern,
        types: ["string"],
        reads: () => schemaFor(pattern, false),
        whyNoSchema: () => schemaPattern(pattern).fault,
      },
      jsonSchema: () => schemaFor(pattern, true),
    });
  },
);
