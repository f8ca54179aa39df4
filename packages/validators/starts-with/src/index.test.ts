import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { startsWith } from "./index.js";

test("startsWith takes its text literally", () =>
  checkConformance(startsWith("a.(b)"), {
    accepts: ["a.(b)", "a.(b)c"],
    rejects: ["", "axb", "a.b", "A.(B)", "ca.(b)", ["a.(b)"], 7],
    code: "startsWith",
    message: "Must start with 'a.(b)'",
  }));

test("half a code point has no schema that disagrees", () =>
  checkConformance(startsWith("\ud83d"), { accepts: ["\u{1F600}"], rejects: ["a"] }));

test("startsWith reports its params, and takes a message", () => {
  expect(tryValidate("b", startsWith("a", "No")).errors).toMatchObject([{ message: "No", params: { text: "a" } }]);
});

test.each([undefined, 7, /a/])("the text %s is a mistake", (text) => {
  expect(() => startsWith(text)).toThrow(RuleError);
});
