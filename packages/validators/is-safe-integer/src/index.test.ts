import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isSafeInteger } from "./index.js";

test("isSafeInteger accepts an integer that a number holds exactly", () =>
  checkConformance(isSafeInteger, {
    accepts: [0, -0, 7, 2 ** 53 - 1, 1 - 2 ** 53],
    rejects: [2 ** 53, -(2 ** 53), 1.5, NaN, Infinity, "1", 1n],
    code: "isSafeInteger",
    message: "Must be an integer from -9007199254740991 to 9007199254740991",
  }));
