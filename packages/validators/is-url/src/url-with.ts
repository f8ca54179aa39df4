import {
  checkedMessage,
  defineFactory,
  defineValidator,
  describeValue,
  ensure,
  hasPlainPrototype,
} from "@inv/protocol";
import type { Message, Validator } from "@inv/protocol";
import { checkUrl } from "./check-url.js";
import { urlSchema } from "./url-schema.js";

const NEEDS_PROTOCOLS = "urlWith({ protocols }) needs a list of protocols, such as ['ws', 'wss']";

function toScheme(protocol: unknown): string {
  ensure(typeof protocol === "string" && /^[a-z][a-z\d+.-]*:?$/i.test(protocol), NEEDS_PROTOCOLS);
  return protocol.replace(":", "").toLowerCase();
}

/**
 * Accepts an absolute URL with one of the given protocols.
 * @example validateValue(process.env.DATABASE_URL, urlWith({ protocols: ["postgres", "postgresql"] }))
 */
export const urlWith = /* @__PURE__ */ defineFactory(
  "urlWith({ protocols }, message?)",
  2,
  (options: { readonly protocols: readonly string[] }, message?: Message): Validator<{ is: string }> => {
    ensure(hasPlainPrototype(options) && Array.isArray(options.protocols), NEEDS_PROTOCOLS);
    ensure(Object.keys(options).length === 1, "urlWith({ protocols }) takes no other option");
    const protocols = Array.from(options.protocols, toScheme);
    ensure(protocols.length, NEEDS_PROTOCOLS);
    return defineValidator({
      code: "urlWith",
      message: () => `Must be a URL with the protocol ${protocols.map(describeValue).join(" or ")}`,
      customMessage: checkedMessage(message),
      params: { protocols },
      test: (value): value is string => typeof value === "string" && checkUrl(value, protocols),
      jsonSchema: () => urlSchema(protocols),
      meta: { types: ["string"] },
    });
  },
);
