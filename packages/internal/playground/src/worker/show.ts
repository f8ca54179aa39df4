import { keyCode } from "../syntax.js";

const WIDTH = 44;
const MAX_DEPTH = 12;
const MAX_ENTRIES = 100;
const MAX_TEXT = 2000;
const MAX_OBJECTS = 2000;

/** A value as text that reads like the code for it. What is very long or deep is cut short. */
export function show(root: unknown): string {
  let objects = 0;

  function visit(value: unknown, above: readonly object[]): string {
    if (typeof value === "string")
      return JSON.stringify(value.slice(0, MAX_TEXT)) + (value.length > MAX_TEXT ? "…" : "");
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
    if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
    if (value instanceof Date) return `Date(${JSON.stringify(value)})`;
    if (value instanceof URL) return `URL(${JSON.stringify(value)})`;
    if (value instanceof RegExp || value instanceof Error) return String(value);
    if (above.includes(value)) return "[Circular]";
    if (above.length >= MAX_DEPTH || ++objects > MAX_OBJECTS) return "…";

    const part = (inner: unknown): string => visit(inner, [...above, value]);
    const list = <T>(open: string, entries: readonly T[], each: (entry: T) => string, close: string): string => {
      const texts = Array.from(entries.slice(0, MAX_ENTRIES), each);
      if (entries.length > MAX_ENTRIES) texts.push(`… ${entries.length - MAX_ENTRIES} more`);
      const pad = close === "}" && texts.length ? " " : "";
      const line = open + pad + texts.join(", ") + pad + close;
      if (!texts.length || (line.length <= WIDTH && !line.includes("\n"))) return line;
      return `${open}\n${texts.map((text) => `${text},`.replace(/^/gm, "  ")).join("\n")}\n${close}`;
    };
    if (Array.isArray(value)) return list("[", value, part, "]");
    if (value instanceof Set) return list("Set {", [...value], part, "}");
    if (value instanceof Map) return list("Map {", [...value], ([key, item]) => `${part(key)} => ${part(item)}`, "}");
    const name = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
    const open = name === "Object" ? "{" : `${name} {`;
    return list(open, Object.entries(value), ([key, item]) => `${keyCode(key)}: ${part(item)}`, "}");
  }

  return visit(root, []);
}
