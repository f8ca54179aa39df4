import { tryValidate, ValidationError } from "@inv/core";
import fc from "fast-check";
import { expect, test } from "vitest";

type Params = Record<string, unknown>;

const fill = (template: string, params: Params): string =>
  tryValidate("secret", () => new ValidationError("default", { code: "c", params }), { messages: { c: template } })
    .errors![0]!.message;

test.each<[string, Params, string]>([
  ["{low} to {high}", { low: 1, high: 2 }, "1 to 2"],
  ["{$1}, {$0}, {$1}", { a: "x", b: "y" }, "y, x, y"],
  ["{values}", { values: ["a", 1, null] }, "a, 1, null"],
  ["{a} {b} {c} {d}", { a: 5n, b: Symbol("s"), c: /x/g, d: new Date(0) }, "5 Symbol(s) /x/g 1970-01-01T00:00:00.000Z"],
  ["{absent} {$1} {value} {toString} { a } {}", { a: 1 }, "{absent} {$1} {value} {toString} { a } {}"],
  ["{$7}", { undefined: 1 }, "{$7}"],
  ["{{a}}", { a: 1 }, "{1}"],
  ["{a} {b}", { a: "{b}{$0}$&", b: 1 }, "{b}{$0}$& 1"],
  ["{a}", { a: "one\ntwo\u001b" }, "one\\ntwo\\u001b"],
  ["{a}", { a: "x".repeat(1_000_000) }, `${"x".repeat(100)}…`],
  ["", { a: 1 }, ""],
])("%j (%#)", (template, params, message) => expect(fill(template, params)).toBe(message));

/** Reads a template one character at a time, where the core uses a regular expression. */
function oracle(template: string, params: Params): string {
  const names = Object.keys(params);
  const placeholders = new Map<string, unknown>();
  names.forEach((name, index) => placeholders.set(`{${name}}`, params[name]).set(`{$${index}}`, params[name]));
  let message = "";
  for (let at = 0; at < template.length;) {
    const found = [...placeholders.keys()].find((placeholder) => template.startsWith(placeholder, at));
    const value = found && placeholders.get(found);
    message += found ? (Array.isArray(value) ? value.map(String).join(", ") : String(value)) : template[at];
    at += found?.length ?? 1;
  }
  return message;
}

test("any template gives what the oracle gives", () => {
  const name = fc.constantFrom("a", "b", "limit", "0", "1", "_", "undefined", "length", "constructor", "__proto__");
  const piece = fc.oneof(
    fc.constantFrom("{", "}", "$", "{$", "$&", "$1", "\\", " ", "é", "😀", "0", "00", "1", "0x1", "1e0"),
    name,
    name.map((each) => `{${each}}`),
    fc.nat(4).map((index) => `{$${index}}`),
  );
  const text = (maxLength: number) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(""));
  const scalar = fc.oneof(text(4), fc.integer(), fc.bigInt(), fc.boolean(), fc.constant(null));
  const params = fc
    .array(fc.tuple(name, fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }))), { maxLength: 4 })
    .map((entries): Params => Object.fromEntries(entries));
  fc.assert(
    fc.property(text(10), params, (template, values) => {
      expect(fill(template, values)).toBe(oracle(template, values));
    }),
    { seed: 20_250_131, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 2000) },
  );
}, 3_600_000);
