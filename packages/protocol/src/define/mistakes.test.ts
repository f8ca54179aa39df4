import { expect, test } from "vitest";
import { defineFactory, refuse, RuleError } from "../index.js";

test("a factory that is defined without its count of arguments is refused at once", () => {
  expect(() => defineFactory("hasPrefix(prefix)", () => {})).toThrow(
    new RuleError("Write defineFactory(usage, maxArguments, make)"),
  );
});

test.each(["Must be x", undefined, null])("refuse(%j) says what it takes", (failure) => {
  expect(() => refuse(failure)).toThrow(new RuleError("Write refuse({ code, message })"));
});
