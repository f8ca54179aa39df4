import { checkedMessage, defineFactory, defineValidator, ensure, hasPlainPrototype } from "@inv/protocol";
import type { Message, Validator } from "@inv/protocol";
import { isEmail } from "./is-email.js";

function internationalAddress(): RegExp {
  const letter = String.raw`\p{L}\p{M}\p{Nd}`;
  // Catalan, Japanese, Persian and the Indic scripts need these dots and joiners inside words.
  const inner = String.raw`${letter}\u00b7\u30fb\p{Join_Control}`;
  const atom = `[${inner}_!#$%&'*+/=?^\`{|}~-]+`;
  const label = String.raw`[\p{L}\p{Nd}](?:[${inner}-]{0,61}[${letter}])?`;
  return new RegExp(String.raw`^${atom}(?:\.${atom})*@${label}(?:\.${label})*$`, "u");
}

const INTERNATIONAL = /* @__PURE__ */ internationalAddress();

/** A repeated Unicode class uses up the stack on long text. This is well above the 254 bytes that SMTP carries. */
const MAX_LENGTH = 1000;

const isInternational = (value: unknown): boolean =>
  typeof value === "string" &&
  value.length <= 2 * MAX_LENGTH &&
  [...value].length <= MAX_LENGTH &&
  INTERNATIONAL.test(value);

/**
 * Accepts an e-mail address, with `unicode` an international one too.
 * @example validateValue("kim@bücher.example", emailWith({ unicode: true }))
 */
export const emailWith = /* @__PURE__ */ defineFactory(
  "emailWith({ unicode }, message?)",
  2,
  (options: { readonly unicode?: boolean | undefined }, message?: Message): Validator<{ is: string }> => {
    ensure(
      hasPlainPrototype(options) &&
        Object.entries(options).every(([name, value]) => name === "unicode" && typeof (value ?? false) === "boolean"),
      "Write emailWith({ unicode: true }); it takes no other option",
    );
    const unicode = options.unicode ?? false;
    return defineValidator<{ is: string }>({
      code: "emailWith",
      message: isEmail.message,
      customMessage: checkedMessage(message),
      params: { unicode },
      test: unicode ? isInternational : isEmail.test,
      jsonSchema: unicode
        ? { type: "string", maxLength: MAX_LENGTH, pattern: INTERNATIONAL.source }
        : isEmail.jsonSchema,
      meta: { types: ["string"] },
    });
  },
);
