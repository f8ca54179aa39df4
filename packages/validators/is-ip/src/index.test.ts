import { isIP } from "node:net";
import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isIp } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

test("isIp accepts bare IPv4 and IPv6 addresses", () =>
  checkConformance(isIp, {
    accepts: [
      "0.0.0.0",
      "255.255.255.255",
      "::",
      "::1",
      "1::",
      "2001:DB8::a",
      "1:2:3:4:5:6:7:8",
      "1:2:3:4:5:6:7::",
      "::2:3:4:5:6:7:8",
      "::192.0.2.1",
      "ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255",
    ],
    rejects: [
      "",
      "192.0.2",
      "192.0.2.256",
      "192.0.2.01",
      "192.0.2.1.",
      "192.0.2.1:80",
      "192.0.2.0/24",
      "192.0.2.1\n",
      "１.2.3.4",
      ":",
      ":::",
      ":1",
      "1:",
      "1::2::3",
      "12345::",
      "::g",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "::192.0.2.01",
      "192.0.2.1::",
      "1:2:3:4:5:6:7:192.0.2.1",
      "fe80::1%lo",
      "[::1]",
      ["::1"],
      7,
      Symbol("::1"),
    ],
    code: "isIp",
    message: "Must be an IPv4 or IPv6 address",
  }));

test("a megabyte of near-miss text is refused", () => {
  for (const unit of ["1.", "1:", "::"]) expect(testValue(unit.repeat(500_000), isIp)).toBe(false);
});

test("isIp agrees with node:net, and with Ajv on its schema", () => {
  const matchesSchema = addFormats(new Ajv()).compile(isIp.jsonSchema as object);
  const added = fc.constantFrom("", ":", "::", ".", "0", "6", "F", "g", "1:", ":1", ":1.2.3.4", " ");
  fc.assert(
    fc.property(
      fc.oneof(fc.ipV4(), fc.ipV4Extended(), fc.ipV6()),
      fc.nat(),
      fc.nat(3),
      added,
      (address, seed, cut, added) => {
        const at = seed % (address.length + 1);
        const text = address.slice(0, at) + added + address.slice(at + cut);
        const expected = isIP(text) !== 0;
        expect([testValue(text, isIp), matchesSchema(text)]).toEqual([expected, expected]);
      },
    ),
    fuzz,
  );
});
