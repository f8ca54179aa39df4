import { tryValidate, validateValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { forbidden } from "./index.js";

test("forbidden accepts missing values only", () =>
  checkConformance(forbidden, {
    accepts: [undefined, null],
    rejects: [false, 0, "", NaN, [], {}, Symbol()],
    code: "forbidden",
    message: "Value exists in a place that should be empty",
  }));

test("forbidden leaves an absent key absent, and names one that is there", () => {
  expect(validateValue({}, { id: forbidden })).toStrictEqual({});
  expect(tryValidate({ id: 0 }, { id: forbidden }).errors).toMatchObject([{ path: ["id"] }]);
});
