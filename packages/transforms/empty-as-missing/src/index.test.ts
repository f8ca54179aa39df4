import { tryValidate, validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { emptyAsMissing } from "./index.js";

test("emptyAsMissing removes blank text and nothing else", () =>
  checkConformance(emptyAsMissing, {
    accepts: [" a ", "0", 0, false, [], {}, Symbol("")],
    converts: [
      ["", undefined],
      [" \t\r\n", undefined],
      ["\u00a0\u3000", undefined],
    ],
  }));

test("blank text skips later rules, takes a default, and fails required wherever that stands", () => {
  expect(validateValue(" ", [emptyAsMissing, toNumber])).toBeUndefined();
  expect(validateValue(" ", [emptyAsMissing, toNumber, defaultTo(3)])).toBe(3);
  expect(tryValidate("", [required, emptyAsMissing]).errors?.[0]?.code).toBe("required");
  expect(tryValidate("", [emptyAsMissing, required]).errors?.[0]?.code).toBe("required");
});

test("null stays null", () => {
  expect(validateValue(null, emptyAsMissing)).toBeNull();
});
