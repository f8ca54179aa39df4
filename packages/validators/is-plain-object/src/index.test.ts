import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isPlainObject } from "./index.js";

test("isPlainObject accepts literals from any realm, and objects with no prototype", () =>
  checkConformance(isPlainObject, {
    accepts: [
      {},
      { constructor: 1 },
      JSON.parse('{"__proto__": []}'),
      Object.create(null),
      runInNewContext("({ a: 1 })"),
    ],
    rejects: [
      [],
      Object.setPrototypeOf([], null),
      new (class Point {})(),
      Object.create({ a: 1 }),
      new Date(0),
      new Map(),
      Math,
      () => {},
      "text",
      7n,
      runInNewContext("[]"),
    ],
    code: "isPlainObject",
    message: "Must be a plain object",
  }));

test("isPlainObject is a type check", () => {
  expect(tryValidate("text", isPlainObject).errors?.[0]?.details.typeCheck).toBe(true);
});
