import { createValidator, tryValidate, type Rules } from "@inv/core";
import { forbidden } from "@inv/forbidden";
import { isBoolean } from "@inv/is-boolean";
import { isEmail } from "@inv/is-email";
import { isInteger } from "@inv/is-integer";
import { isIp } from "@inv/is-ip";
import { isIsoDate } from "@inv/is-iso-date";
import { isIsoDateTime } from "@inv/is-iso-date-time";
import { isString } from "@inv/is-string";
import { isUrl } from "@inv/is-url";
import { isUuid } from "@inv/is-uuid";
import { matchesFormat } from "@inv/matches-format";
import { min } from "@inv/min";
import { minLength } from "@inv/min-length";
import { multipleOf } from "@inv/multiple-of";
import { notEmpty } from "@inv/not-empty";
import { oneOf } from "@inv/one-of";
import { parseJson } from "@inv/parse-json";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { transform } from "@inv/transform";
import { trim } from "@inv/trim";
import { uniqueItems } from "@inv/unique-items";
import { urlWith } from "@inv/url-with";
import { withMessage } from "@inv/with-message";
import { expect, test } from "vitest";
import { either } from "./index.js";

const codes = (value: unknown, branch: Rules): string[] | undefined =>
  tryValidate(value, either([branch, isBoolean])).errors?.map(({ code }) => code);

test.each<[string, Rules, unknown, unknown]>([
  ["isEmail", isEmail, "a", 1],
  ["isIp", isIp, "a", 1],
  ["isIsoDate", isIsoDate, "a", new Date(0)],
  ["isIsoDateTime", isIsoDateTime, "a", 1],
  ["isUrl", isUrl, "a", {}],
  ["urlWith", urlWith({ protocols: ["ws"] }), "a", 1],
  ["isUuid", [required, isUuid], "a", 1],
  ["matchesFormat", matchesFormat(/b/y), "a", ["b"]],
  ["min", min(5), 1n, "7"],
  ["min", min(new Date(5)), new Date(0), 7],
  ["minLength", minLength(2), [], {}],
  ["multipleOf", multipleOf(2), 1, "2"],
  ["notEmpty", notEmpty, new Set(), 1],
  ["uniqueItems", uniqueItems(), [1, 1], "aa"],
  ["withMessage", withMessage("Give an address", isEmail), "a", 1],
])("%s speaks alone only for a value of its type", (code, branch, ofItsType, ofAnother) => {
  expect(codes(ofItsType, branch)).toEqual([code]);
  expect(codes(ofAnother, branch)).toEqual(["either"]);
});

test("a constraint is judged by the value that reached it", () => {
  expect(codes(1, [transform(String), isEmail])).toEqual(["isEmail"]);
});

test("forbidden does not hide the other branches", () => {
  expect(codes(1, forbidden)).toEqual(["either"]);
});

test("a conversion is its branch's type check", () => {
  expect(codes("1.5", [toNumber, isInteger])).toEqual(["isInteger"]);
  expect(codes("x", [toNumber, isInteger])).toEqual(["either"]);
  expect(codes("x", [trim, oneOf(["a"])])).toEqual(["oneOf"]);
  expect(codes("1", [parseJson, {}])).toEqual(["isObject"]);
});

test("a prepared validator has the type check of its rules", () => {
  const letter = createValidator([isString, oneOf(["a"])]);
  expect(codes("x", letter)).toEqual(["oneOf"]);
  expect(codes(1, letter)).toEqual(["either"]);
});
