import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { endsWith } from "./index.js";

test("endsWith takes its text literally", () =>
  checkConformance(endsWith("a.(b)"), {
    accepts: ["a.(b)", "ca.(b)"],
    rejects: ["", "axb", "a.b", "A.(B)", "a.(b)c", ["a.(b)"], 7],
    code: "endsWith",
    message: "Must end with 'a.(b)'",
  }));

test("half a code point has no schema that disagrees", () =>
  checkConformance(endsWith("\ude00"), { accepts: ["\u{1F600}"], rejects: ["a"] }));

test("endsWith reports its params, and takes a message", () => {
  expect(tryValidate("b", endsWith("a", "No")).errors).toMatchObject([{ message: "No", params: { text: "a" } }]);
});

test.each([undefined, 7, /a/])("the text %s is a mistake", (text) => {
  expect(() => endsWith(text)).toThrow(RuleError);
});
