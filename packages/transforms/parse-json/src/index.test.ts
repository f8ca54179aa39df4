import { inspect } from "node:util";
import { tryValidate, validateValue } from "@inv/core";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findFault } from "./find-fault.js";
import { parseJson } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

const errorFor = (text: string) => tryValidate(text, parseJson).errors?.[0];

test("parseJson parses strings, with or without a byte-order mark", () =>
  checkConformance(parseJson, {
    converts: [
      [' {"a": [1]} ', { a: [1] }],
      ["\ufeff[true]", [true]],
      ['"a"', "a"],
      ["false", false],
      ['{"then": 1}', { then: 1 }],
    ],
    rejects: [7, true, {}, ["1"], Symbol("1")],
    code: "parseJson",
    message: "Must be a string that holds JSON",
  }));

test.each([
  ["", "a value", 0],
  ["undefined", "a value", 0],
  ["tru", "a value", 3],
  ["[1,]", "a value", 3],
  ["\ufeff\ufeff1", "a value", 1],
  ["[1 2]", "',' or ']'", 3],
  ['{"a":1]', "',' or '}'", 6],
  ["{'a':1}", "a property name in double quotes", 1],
  ['{"a":1,}', "a property name in double quotes", 7],
  ['{"a" 1}', "':'", 5],
  ["01", "the end of the text", 1],
  ["{} x", "the end of the text", 3],
  ["-", "a digit", 1],
  ["1.e3", "a digit", 2],
  ["1e+", "a digit", 3],
  ['"a', "a closing quote", 2],
  ['"a\nb"', "a closing quote, or an escape in place of a control character", 2],
  ['"\\x"', "a valid escape", 2],
  ['"\\u12g4"', "a hexadecimal digit", 5],
])("%j lacks %s at %i", (text, expected, position) => {
  const column = position + (text.startsWith("\ufeff") ? 0 : 1);
  expect(errorFor(text)).toMatchObject({
    code: "parseJson",
    message: `Must be valid JSON: expected ${expected} at position ${position} (line 1, column ${column})`,
  });
});

test("lines end with LF, CRLF or CR", () => {
  expect(errorFor("[\n1,\r\n2,\r  x]")?.params).toEqual({ position: 11, line: 4, column: 3 });
});

test("refused text is absent from the message, the stack, JSON and console.log", () => {
  let thrown: unknown;
  try {
    validateValue('{"password": hunter2}', parseJson);
  } catch (error) {
    thrown = error;
  }
  const shown = [(thrown as Error).stack, JSON.stringify(thrown), inspect(thrown, { depth: null })].join();
  expect(shown).toContain("at position 13");
  expect(shown).not.toMatch(/hunter|password/);
});

test("__proto__ stays an own key", () => {
  const output = validateValue('{"__proto__": {"admin": true}}', parseJson) as object;
  expect(Object.keys(output)).toEqual(["__proto__"]);
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
});

test("null is a missing value", () => {
  expect(tryValidate("null", [required, parseJson]).errors?.[0]?.code).toBe("required");
});

test("the fault is found at the end of megabytes, however deep", () => {
  for (const text of ["[".repeat(1e6), '{"a":'.repeat(200_000), `"${"\\n".repeat(1e6)}`, `"${"a".repeat(2e7)}`]) {
    expect(errorFor(text)?.params.position).toBe(text.length);
  }
});

test("a fault is found exactly when JSON.parse throws, and where it says", () => {
  const piece = fc.constantFrom(...'{}[]",:\\ \n\t-+.eE01u\0', "true", "nul", '"a"', '"a":', "\\u00e9");
  const damaged = fc
    .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(2), fc.string({ unit: piece, maxLength: 2 }))
    .map(([json, at, cut, added]) => {
      const index = at % (json.length + 1);
      return json.slice(0, index) + added + json.slice(index + cut);
    });
  fc.assert(
    fc.property(fc.oneof(damaged, fc.string({ unit: piece })), (text) => {
      let complaint: string | undefined;
      try {
        JSON.parse(text);
      } catch (error) {
        complaint = (error as Error).message;
      }
      const fault = findFault(text, 0);
      expect(fault === undefined).toBe(complaint === undefined);
      const position = complaint?.match(/ at position (\d+)/)?.[1];
      if (position) expect(fault?.position).toBe(Number(position));
    }),
    fuzz,
  );
});
