import { runInNewContext } from "node:vm";
import { tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { isFunction } from "./index.js";

test("isFunction accepts functions of every kind", () =>
  checkConformance(isFunction, {
    accepts: [() => {}, async () => {}, function* () {}, class {}, Math.abs, runInNewContext("() => {}")],
    rejects: ["abs", { call() {} }, Object.create(Function.prototype), /x/, Symbol()],
    code: "isFunction",
    message: "Must be a function",
  }));

test("isFunction is a type check", () => {
  expect(tryValidate("text", isFunction).errors?.[0]?.details.typeCheck).toBe(true);
});
