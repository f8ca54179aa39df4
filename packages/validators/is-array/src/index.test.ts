import { runInNewContext } from "node:vm";
import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isArray } from "./index.js";

test("isArray accepts an array, whatever it holds", () =>
  checkConformance(isArray, {
    accepts: [[], [1, null], [, ,], runInNewContext("[1]")],
    rejects: ["ab", { length: 0 }, new Uint8Array(1), new Set(), Object.create(Array.prototype)],
    code: "isArray",
    message: "Must be an array",
  }));
