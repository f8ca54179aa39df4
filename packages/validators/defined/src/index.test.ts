import { arrayOf } from "@inv/array-of";
import { tryValidate, validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { defined } from "./index.js";

test("defined refuses undefined only", () =>
  checkConformance(defined, {
    accepts: [null, false, 0, ""],
    rejects: [undefined],
    code: "defined",
    message: "Must be defined",
  }));

test("defined refuses an absent key and a hole", () => {
  expect(tryValidate({}, { parent: defined }).errors).toMatchObject([{ code: "defined", path: ["parent"] }]);
  expect(tryValidate([null, , 3], arrayOf(defined)).errors).toMatchObject([{ code: "defined", path: [1] }]);
});

test("defined is satisfied by a default before it", () => {
  expect(validateValue(undefined, [defaultTo(5), defined])).toBe(5);
});
