import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { fileWith } from "./index.js";

const file = (size, type = "image/png") => new File(["x".repeat(size)], "a", { type });
const rule = fileWith({ minSize: 1, maxSize: 3, types: ["image/*", "Text/Plain"] });

test.each([
  ["Must be a file", ["a.png", { size: 2, type: "image/png" }]],
  ["Must be a file of at most 3 bytes", [file(4)]],
  ["Must be a file of at least 1 byte", [file(0)]],
  [
    "Must be a file of type 'image/*' or 'text/plain'",
    ["", "text/plainer", "images/png", "text/html;a=image/png"].map((type) => file(9, type)),
  ],
])("fileWith says: %s", (message, rejects) =>
  checkConformance(rule, {
    accepts: [file(1), file(3, "image/svg+xml"), new Blob(["a"], { type: "text/plain ; charset=utf-8" })],
    rejects,
    code: "fileWith",
    message,
  }),
);

test("the error has the options that were set, and the caller's message", () => {
  const [error] = tryValidate(file(1), fileWith({ maxSize: 0, minSize: undefined }, "No")).errors;
  expect([error.message, error.params]).toStrictEqual(["No", { maxSize: 0 }]);
});

test.each([
  undefined,
  5,
  { max: 1 },
  { maxSize: "2MB" },
  { minSize: -1 },
  { minSize: 2, maxSize: 1 },
  { types: "image/*" },
  { types: [] },
  { types: [".png"] },
  { types: ["*/*"] },
])("the options %j are a mistake", (options) => {
  expect(() => fileWith(options)).toThrow(RuleError);
});
