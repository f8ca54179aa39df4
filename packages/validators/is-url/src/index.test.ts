import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isUrl, urlWith } from "./index.js";

const fuzz = { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

const label = (length: number) => "a".repeat(length);
const LONGEST_HOST = [63, 63, 63, 61].map(label).join(".");

test("isUrl accepts what the WHATWG parser does, for http and https", () =>
  checkConformance(isUrl, {
    accepts: [
      "https://example.com",
      "HTTP://EXAMPLE.COM:65535/a?b|c#d",
      "http://user:p@ss@example.com./",
      "http://localhost",
      "http://192.0.2.1",
      "http://[2001:db8::1]:80",
      "https://bücher.example/ü",
      "http:example.com",
      "http:\\\\example.com",
      `http://${LONGEST_HOST}.`,
    ],
    rejects: [
      "",
      "example.com",
      "//example.com",
      "http://",
      "http://?a",
      "ftp://example.com",
      "javascript:alert(1)",
      "httpx://example.com",
      " http://example.com",
      "http://example.com/a b",
      "http://exa\nmple.com",
      "http://example.com/\0",
      "http://example.com/\u0085",
      "http://example.com/\u00a0",
      "http://example.com:65536",
      "http://a<b",
      new URL("http://example.com"),
      7,
      Symbol("url"),
    ],
    code: "isUrl",
    message: "Must be an http or https URL",
  }));

// The JSON Schema cannot tell these, so they are no samples for the conformance check.
test.each([
  `${LONGEST_HOST}a`,
  `${label(64)}.example`,
  `${"ü".repeat(60)}.example`,
  "a..example",
  ".example",
  ".",
  "192.0.2.256",
  "[1::2::3]",
])("the host %s is refused", (host) => expect(testValue(`http://${host}/`, isUrl)).toBe(false));

test("a megabyte of text gets a verdict", () => {
  const han = Array.from({ length: 1e6 }, (_, index) => String.fromCharCode(0x4e00 + (index % 20_000))).join("");
  const rule = urlWith({ protocols: ["http", "file", "git"] });
  for (const start of ["http://", "http:", "http://a@", "file://"]) expect(testValue(start + han, rule)).toBe(false);
  for (const text of [
    label(1e6),
    `http://${"a.".repeat(5e5)}`,
    `http:${"/".repeat(1e6)}`,
    `http://${"@".repeat(1e6)}`,
  ]) {
    expect(testValue(text, rule)).toBe(false);
  }
  for (const text of [
    `http://a/${han}`,
    `http://${label(1e6)}@a`,
    `http://a${"/b/..".repeat(2e5)}`,
    `file:///${han}`,
    `git://${han}`,
  ]) {
    expect(testValue(text, rule)).toBe(true);
  }
});

test("isUrl agrees with URL, and its schema takes whatever it takes", () => {
  const matchesSchema = new Ajv().compile((isUrl.jsonSchema as () => object)());
  const start = fc.constantFrom("http://", "https://", "HTTP:", "http:/", "ftp://", " http://", "");
  const piece = fc.constantFrom(
    ..."/\\.:@?#%[]| \t\x7fü。\u00ad",
    "a",
    "example",
    "0",
    "80",
    "65536",
    "%41",
    "[::1]",
    "xn--",
    label(62),
  );
  fc.assert(
    fc.property(start, fc.string({ unit: piece, maxLength: 6 }), (start, rest) => {
      const text = start + rest;
      let url: URL | undefined;
      try {
        url = new URL(text);
      } catch {
        url = undefined;
      }
      const expected =
        /^https?:$/.test(url?.protocol ?? "") &&
        /^(?=.{1,253}\.?$)[^.]{1,63}(\.[^.]{1,63})*\.?$/.test(url!.hostname) &&
        !/[\s\p{Cc}]/u.test(text);
      expect(testValue(text, isUrl)).toBe(expected);
      if (expected) expect(matchesSchema(text)).toBe(true);
    }),
    fuzz,
  );
});
