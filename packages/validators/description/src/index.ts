import { metadata } from "@inv/metadata";
import { defineFactory, ensure, type Combinator } from "@inv/protocol";

/**
 * Describes the list that it stands in, for JSON Schema. It checks nothing.
 * @example { city: [required, isString, description("Where to look up the weather")] }
 */
export const description = /* @__PURE__ */ defineFactory(
  "description(text)",
  1,
  (text: string): Combinator<{ is: unknown }> => {
    ensure(typeof text === "string", "description(text) needs a string");
    return metadata({ description: text });
  },
);
