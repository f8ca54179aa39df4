import { RuleError, testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { emailWith } from "./index.js";

test("unicode adds the letters, marks and digits of every script", () =>
  checkConformance(emailWith({ unicode: true }), {
    accepts: [
      "a.b+c@x-y.example",
      "kim@bücher.example",
      "kim@bu\u0308cher.example",
      "用户@例子.广告",
      "अजय@डाटा.भारत",
      "a@نامه\u200cای.example",
      `a@${"𠮷".repeat(63)}`,
    ],
    rejects: [
      "",
      "ü",
      "ü.@a",
      "ü..a@a",
      "ü@-ü",
      "ü@ü-",
      "a@\u0308b",
      "a@b\u200c",
      "a\u00a0b@c",
      "a\u202e@c",
      "a\u200b@c",
      "😀@a",
      "a@b。c",
      "a＠b",
      "\ud800@a",
      "ü@a\n",
      `a@${"ü".repeat(64)}`,
      7,
    ],
    code: "emailWith",
    message: "Must be an e-mail address",
  }));

test("without unicode, only ASCII passes", () =>
  checkConformance(emailWith({ unicode: false }), {
    accepts: ["a@b.c"],
    rejects: ["ü@b.c", "a@ü.c"],
    code: "emailWith",
  }));

test("an international address has at most 1,000 code points", () => {
  const texts = [998, 999, 6e6].map((length) => `${"𠮷".repeat(length)}@ü`);
  expect(texts.map((text) => testValue(text, emailWith({ unicode: true })))).toEqual([true, false, false]);
});

test("the error has the params and the caller's message", () => {
  expect(tryValidate("a", emailWith({ unicode: true }, "No")).errors).toMatchObject([
    { message: "No", params: { unicode: true } },
  ]);
});

test.each([undefined, true, { unicode: "yes" }, { unicod: true }])("the options %j are a mistake", (options) => {
  expect(() => emailWith(options)).toThrow(RuleError);
});
