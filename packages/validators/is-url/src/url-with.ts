import {
  checkedMessage,
  defineFactory,
  defineValidator,
  describeValue,
  ensure,
  hasPlainPrototype,
} from "@inv/protocol";
import type { Message, Validator } from "@inv/protocol";
import { checkUrl, type Schemes } from "./check-url.js";
import { needsNoMending } from "./needs-no-mending.js";
import { urlSchema } from "./url-schema.js";

const NEEDS_PROTOCOLS = "urlWith({ protocols }) needs a list of protocols, such as ['ws', 'wss'], or 'any'";

function toScheme(protocol: unknown): string {
  ensure(typeof protocol === "string" && /^[a-z][a-z\d+.-]*:?$/i.test(protocol), NEEDS_PROTOCOLS);
  return protocol.replace(":", "").toLowerCase();
}

function explain(protocols: Schemes, strict: boolean): string {
  const url = strict ? "Must be a well-formed URL" : "Must be a URL";
  return protocols === "any" ? url : `${url} with the protocol ${protocols.map(describeValue).join(" or ")}`;
}

/**
 * Accepts an absolute URL with one of the given protocols, or with `"any"`. With `strict`, it refuses text that the
 * parser would have to mend, such as `https:/shop.example`.
 * @example validateValue(process.env.DATABASE_URL, urlWith({ protocols: ["postgres", "postgresql"] }))
 */
export const urlWith = /* @__PURE__ */ defineFactory(
  "urlWith({ protocols, strict? }, message?)",
  2,
  (
    options: { readonly protocols: readonly string[] | "any"; readonly strict?: boolean | undefined },
    message?: Message,
  ): Validator<{ is: string }> => {
    ensure(
      hasPlainPrototype(options) && (options.protocols === "any" || Array.isArray(options.protocols)),
      NEEDS_PROTOCOLS,
    );
    const { protocols: given, strict = false, ...others } = options;
    ensure(!Object.keys(others).length, "urlWith({ protocols, strict? }) takes no other option");
    ensure(typeof strict === "boolean", "urlWith({ protocols, strict }) needs true or false as strict");
    const protocols = given === "any" ? given : Array.from(given, toScheme);
    const alsoHolds = strict ? needsNoMending : undefined;
    ensure(protocols.length, NEEDS_PROTOCOLS);
    return defineValidator({
      code: "urlWith",
      message: () => explain(protocols, strict),
      customMessage: checkedMessage(message),
      // Catalogs count on a list, so "any" is one that names none.
      params: { protocols: protocols === "any" ? [] : protocols, ...(strict && { strict }) },
      test: (value): value is string => typeof value === "string" && checkUrl(value, protocols, alsoHolds),
      jsonSchema: () => urlSchema(protocols),
      meta: { types: ["string"] },
    });
  },
);
