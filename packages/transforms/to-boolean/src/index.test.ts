import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toBoolean } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

test("toBoolean reads four pairs of words, in any case, trimmed", () =>
  checkConformance(toBoolean, {
    accepts: [true, false],
    converts: [
      ...["true", "yes", "on", "1", "TRUE", " Yes ", "oN\n", 1].map((value) => [value, true] as const),
      ...["false", "no", "off", "0", "False", "\tNO", " 0 ", 0].map((value) => [value, false] as const),
    ],
    rejects: [
      "",
      " ",
      "y",
      "t",
      "2",
      "01",
      "yes no",
      "yeſ",
      "constructor",
      2,
      0.5,
      NaN,
      1n,
      ["true"],
      {},
      Symbol("on"),
    ],
    code: "toBoolean",
    message: "Must be true or false, yes or no, on or off, or 1 or 0",
  }));

test("toBoolean agrees with a regex, and with Ajv on its schema", () => {
  const matchesSchema = new Ajv().compile(toBoolean.jsonSchema as object);
  const piece = fc.mixedCase(
    fc.constantFrom("true", "false", "yes", "no", "on", "off", "1", "0", " ", "\u00a0", "\n", "f"),
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 3 }), (text) => {
      const match = /^\s*(?:(true|yes|on|1)|false|no|off|0)\s*$/i.exec(text);
      const result = tryValidate(text, toBoolean);
      expect(result.ok ? result.value : "refused").toBe(match ? match[1] !== undefined : "refused");
      expect(matchesSchema(text)).toBe(result.ok);
    }),
    fuzz,
  );
});
