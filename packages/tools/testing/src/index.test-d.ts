import { isString } from "@inv/is-string";
import { expectTypeOf, test } from "vitest";
import { checkConformance } from "./index.js";

test("checkConformance takes samples of any type, and pairs as converts", () => {
  expectTypeOf(checkConformance(isString, { accepts: ["a"], rejects: [1, {}] })).toEqualTypeOf<Promise<void>>();
  // @ts-expect-error An output is missing.
  void checkConformance(isString, { converts: [["a"]] });
});
