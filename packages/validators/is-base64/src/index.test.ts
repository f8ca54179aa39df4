import { testValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isBase64 } from "./index.js";

test("isBase64 accepts Base64 text in the standard alphabet, with its padding", () =>
  checkConformance(isBase64, {
    accepts: ["", "aA==", "aGk=", "aGk/", "+/+/aA=="],
    rejects: ["a", "aA", "aA=", "a===", "====", "aA==aA==", "a-_A", "aGk\n", "aG k", "aGké", 1234, ["aGk="]],
    code: "isBase64",
    message: "Must be Base64 text",
  }));

test("megabytes of text get a verdict", () => {
  const text = Buffer.alloc(2e7, 7).toString("base64");
  expect([testValue(text, isBase64), testValue(`${text}!!!!`, isBase64)]).toEqual([true, false]);
});
