import { RuleError } from "@inv/core";
import { toJsonSchema } from "@inv/json-schema";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { description } from "./index.js";

test("description passes every value unchanged", () =>
  checkConformance(description("Anything"), { accepts: ["", 0, false, {}, []] }));

test("its text is exported", () => {
  expect(toJsonSchema(description("Anything"), { target: "openapi-3.1" })).toEqual({ description: "Anything" });
});

test("it needs a string", () => {
  expect(() => description(undefined as never)).toThrow(RuleError);
});
