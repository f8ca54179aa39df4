import { runInNewContext } from "node:vm";
import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { toArray } from "./index.js";

test("toArray wraps all but arrays and missing values", () =>
  checkConformance(toArray, {
    accepts: [[], [[1]], runInNewContext("[1]"), null, undefined],
    converts: [
      ["ab", ["ab"]],
      ["", [""]],
      [0, [0]],
      [{ length: 0 }, [{ length: 0 }]],
      [new Set([1]), [new Set([1])]],
    ],
  }));
