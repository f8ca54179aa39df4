import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isUuid } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

const UUID = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";

test("isUuid accepts the text form of any version", () =>
  checkConformance(isUuid, {
    accepts: [UUID, UUID.toUpperCase(), UUID.replace(/\w/g, "0"), UUID.replace(/\w/g, "f")],
    rejects: [
      "",
      `${UUID}\n`,
      `{${UUID}}`,
      `urn:uuid:${UUID}`,
      UUID.replaceAll("-", ""),
      UUID.replace("f", "g"),
      [UUID],
      7,
      Symbol(UUID),
    ],
    code: "isUuid",
    message: "Must be a UUID",
  }));

test("a megabyte of near-miss text is refused", () => {
  expect(testValue(UUID.repeat(30_000), isUuid)).toBe(false);
});

test("isUuid agrees with the lengths of the groups, and with Ajv on its schema", () => {
  const matchesSchema = addFormats(new Ajv()).compile((isUuid.jsonSchema as () => object)());
  fc.assert(
    fc.property(
      fc.uuid(),
      fc.nat(36),
      fc.nat(1),
      fc.constantFrom("", "-", "A", "g", "0", "\n", "urn:uuid:"),
      (uuid, at, cut, added) => {
        const text = uuid.slice(0, at) + added + uuid.slice(at + cut);
        const expected =
          text
            .split("-")
            .map((group) => (/[^\da-f]/i.test(group) ? 0 : group.length))
            .join() === "8,4,4,4,12";
        expect([testValue(text, isUuid), matchesSchema(text)]).toEqual([expected, expected]);
      },
    ),
    fuzz,
  );
});
