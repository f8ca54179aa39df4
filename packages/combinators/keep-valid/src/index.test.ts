import { tryValidate } from "@inv/core";
import { deprecated } from "@inv/deprecated";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { expect, test } from "vitest";
import { keepValid } from "./index.js";

const shown = (list) => list?.map(({ path, code }) => [...path, code].join("."));

test("accepts arrays only, and copies one only if it must", () =>
  checkConformance(keepValid([required, toNumber]), {
    accepts: [[], [1, 2]],
    converts: [
      [
        [1, "2"],
        [1, 2],
      ],
      [
        [1, "x", , 4],
        [1, 4],
      ],
      [["x"], []],
    ],
    rejects: ["ab", new Set([1])],
    code: "keepValid",
    message: "Must be an array",
  }));

test("warnings stand at the input's indexes, and an item that is left out has only its errors", () => {
  const { value, warnings } = tryValidate(
    [{ n: "", old: 1 }, { n: 1, old: 1 }, { m: 1 }],
    keepValid({ old: deprecated(), n: [required, isNumber] }),
  );
  expect(value).toEqual([{ n: 1, old: 1 }]);
  expect(shown(warnings)).toEqual(["0.n.isNumber", "1.old.deprecated", "2.unexpectedProperty", "2.n.required"]);
});

test("reaching the limit ends the warnings, but not the run", () => {
  const { value, warnings } = tryValidate([...new Array(5000).fill("x"), 1], keepValid(isNumber));
  expect([value, warnings.length, warnings.at(-1).path]).toEqual([[1], 1000, [999]]);
});
