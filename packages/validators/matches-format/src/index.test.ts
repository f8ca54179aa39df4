import { runInNewContext } from "node:vm";
import { RuleError, testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { matchesFormat } from "./index.js";

test("matchesFormat accepts matching strings only", () =>
  checkConformance(matchesFormat(/^\d{5}$/), {
    accepts: ["90210"],
    rejects: ["9021", "90210\n", 90210, ["90210"], Symbol(), Object.create(null)],
    code: "matchesFormat",
    message: "Must match format: /^\\d{5}$/",
  }));

test("matchesFormat takes a regex from another realm", () =>
  checkConformance(matchesFormat(runInNewContext("/^a/i")), {
    accepts: ["Ab"],
    rejects: ["ba"],
    code: "matchesFormat",
    message: "Must match format: /^a/i",
  }));

test.each(["g", "y", "gy"])("a regex with %s gives one verdict, and is left as it was", (flags) => {
  const regex = new RegExp("a", flags);
  regex.lastIndex = 1;
  const rule = matchesFormat(Object.freeze(regex));
  expect(["ab", "ab", "ab", "ba"].map((text) => testValue(text, rule))).toEqual([true, true, true, flags === "g"]);
  expect(regex.lastIndex).toBe(1);
});

test("a later change to the regex does not reach the rule", () => {
  const regex = /a/;
  const rule = matchesFormat(regex);
  regex.compile("b");
  expect(tryValidate("b", rule).errors?.[0]?.message).toBe("Must match format: /a/");
});

test("the message stays on one line, and the error can be written as JSON", () => {
  const [error] = tryValidate(
    "x",
    matchesFormat(runInNewContext("new RegExp(source)", { source: "\n\u001b" })),
  ).errors!;
  expect(error?.message).toBe("Must match format: /\\n\\u001b/");
  expect(error?.toJSON().params).toEqual({ pattern: "/\\n\u001b/" });
});

test("a compiler is offered only a regex with no state", () => {
  expect(matchesFormat(/a/gi).meta?.pattern).toEqual(/a/i);
  expect(matchesFormat(/a/y).meta?.pattern).toBeUndefined();
});

test("matchesFormat reports its params, and takes a message", () => {
  expect(tryValidate("b", matchesFormat(/a/g)).errors?.[0]?.params).toEqual({ pattern: /a/g });
  expect(tryValidate("b", matchesFormat(/a/, "No")).errors?.[0]?.message).toBe("No");
});

test("matchesFormat refuses what is no regex", () => {
  expect(() => matchesFormat("^a" as never)).toThrow(RuleError);
  expect(() => matchesFormat({ test: () => true } as never)).toThrow(RuleError);
  expect(() => matchesFormat(undefined as never)).toThrow(RuleError);
});
