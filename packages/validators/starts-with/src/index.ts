import { checkedMessage, defineFactory, defineValidator, describeValue, ensure } from "@inv/protocol";
import type { Message, Validator } from "@inv/protocol";

type AffixFactory = (text: string, message?: Message) => Validator<{ is: string }>;

function affixSchema(side: "start" | "end", text: string): { type: "string"; pattern: string } | undefined {
  // A pattern reads whole code points, so it cannot ask for half of one.
  if (/\p{Surrogate}/u.test(text)) return undefined;
  const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return { type: "string", pattern: side === "start" ? `^${literal}` : `${literal}$` };
}

function affix(side: "start" | "end"): AffixFactory & { readonly usage: string } {
  const code = `${side}sWith` as const;
  const usage = `${code}(text, message?)`;
  return defineFactory<AffixFactory>(usage, 2, (text, message) => {
    ensure(typeof text === "string", `${usage} needs a string; for a regular expression, use matchesFormat`);
    return defineValidator({
      code,
      message: () => `Must ${side} with ${describeValue(text)}`,
      customMessage: checkedMessage(message),
      params: { text },
      test: (value): value is string => typeof value === "string" && value[code](text),
      jsonSchema: () => affixSchema(side, text),
      meta: { types: ["string"] },
    });
  });
}

/**
 * Accepts a string that starts with this text.
 * @example validateValue(input, { key: startsWith("sk_") })
 */
export const startsWith = /* @__PURE__ */ affix("start");

/**
 * Accepts a string that ends with this text.
 * @example validateValue(input, { file: endsWith(".pdf") })
 */
export const endsWith = /* @__PURE__ */ affix("end");
