import { toJsonSchema } from "@inv/json-schema";
import type { Rules } from "@inv/protocol";
import type { SchemaView, Views } from "../../exchange.js";
import { messageOf } from "../problem.js";
import { show } from "../show.js";
import type { Subject } from "./subject.js";

/** JSON with its lists of plain values on one line each. */
const compactJson = (schema: unknown): string =>
  JSON.stringify(schema, null, 2).replace(/\[\n(?:.*[^[{\n]\n)+?\s*\]/g, (list) =>
    list.replace(/(,?)\n\s*/g, (_, comma: string) => comma && ", "),
  );

function schemaView(rules: Rules, options: Parameters<typeof toJsonSchema>[1], note: string): SchemaView {
  const call = `toJsonSchema(rules${options ? `, ${show(options)}` : ""})`;
  try {
    return { call, json: compactJson(toJsonSchema(rules, options)), note };
  } catch (thrown) {
    return { call, reason: messageOf(thrown) };
  }
}

export function schemaViews({ rules }: Subject): Views["schemas"] {
  const exact = schemaView(rules, undefined, "Exact: JSON passes this if and only if it passes the rules.");
  return {
    input:
      "json" in exact
        ? exact
        : schemaView(rules, { exact: false }, "What a client should send. No schema is exact for these rules."),
    output: schemaView(rules, { side: "output" }, "What the rules give, after conversions and defaults."),
    strict: schemaView(rules, { strict: true }, "The subset that the strict modes of language models take."),
  };
}
