import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isEmail } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

test("isEmail accepts HTML's addresses, without stray dots", () =>
  checkConformance(isEmail, {
    accepts: [
      "ada@example.com",
      "A.b+c@x-y.EXAMPLE",
      "root@localhost",
      "!#$%&'*+/=?^_`{|}~-@1",
      `a@${"b".repeat(63)}.c`,
    ],
    rejects: [
      "",
      "ada",
      "ada@",
      "@b.c",
      "a@b@c",
      ".a@b.c",
      "a.@b.c",
      "a..b@c.d",
      "a@.b",
      "a@b.",
      "a@b..c",
      "a@-b.c",
      "a@b-.c",
      "a@b_c.d",
      '"a b"@c.d',
      "a@[192.0.2.1]",
      "é@b.c",
      "a@\u212a.c",
      " a@b.c",
      "a@b.c\n",
      `a@${"b".repeat(64)}.c`,
      ["a@b.c"],
      7,
      Symbol("a@b.c"),
    ],
    code: "isEmail",
    message: "Must be an e-mail address",
  }));

test("megabytes of text get a verdict", () => {
  const dotted = "a.".repeat(5e6);
  expect(testValue(`${dotted}a@b`, isEmail)).toBe(true);
  for (const text of [dotted, `a@${dotted}`, "a".repeat(2e6), `a@${"b-".repeat(1e6)}`, "a@".repeat(1e6)]) {
    expect(testValue(text, isEmail)).toBe(false);
  }
});

test("isEmail agrees with the regex in the HTML standard, and with Ajv on its schema", () => {
  const html =
    /^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
  const matchesSchema = new Ajv().compile((isEmail.jsonSchema as () => object)());
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom("a", "Z9", ".", "a.b", "-", "b".repeat(62), `${"a.".repeat(500)}a`), weight: 5 },
    fc.string({ unit: "binary-ascii", maxLength: 1 }),
  );
  const side = fc.string({ unit: piece, maxLength: 3 });
  fc.assert(
    fc.property(side, side, (local, domain) => {
      const text = `${local}@${domain}`;
      const expected = html.test(text) && !/^\.|\.\.|\.@/.test(text);
      expect([testValue(text, isEmail), matchesSchema(text)]).toEqual([expected, expected]);
    }),
    fuzz,
  );
});
