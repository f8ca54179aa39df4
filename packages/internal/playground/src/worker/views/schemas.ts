import { toJsonSchema } from "@inv/json-schema";
import type { Rules } from "@inv/protocol";
import type { SchemaView, Views } from "../../exchange.js";
import { messageOf } from "../problem.js";
import { show } from "../show.js";
import type { Subject } from "./subject.js";

const WIDTH = 52;

/** JSON in which what is short stays on one line. `taken` is how much of the line is already used. */
function compactJson(value: unknown, indent = "", taken = 0): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(([key, part]) => {
    const label = isList ? "" : `${JSON.stringify(key)}: `;
    return label + compactJson(part, inner, inner.length + label.length);
  });
  const line = isList ? `[${parts.join(", ")}]` : parts.length ? `{ ${parts.join(", ")} }` : "{}";
  if (!parts.length || (taken + line.length <= WIDTH && !line.includes("\n"))) return line;
  return `${line[0]}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${line.at(-1)}`;
}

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
        : schemaView(rules, { exact: false }, "What a client should send, as no schema is exact here."),
    output: schemaView(rules, { side: "output" }, "What the rules give, after conversions and defaults."),
    strict: schemaView(rules, { strict: true }, "The subset that the strict modes of language models take."),
  };
}
