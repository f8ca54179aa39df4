import { expect, test } from "vitest";
import { compileFixtures } from "./compile-fixtures.js";

test("the compiler's last word on an uncalled factory is to call it", () => {
  const { errorsIn } = compileFixtures({
    "uncalled.ts": `
      import { min } from "@inv/min";
      import { minLength } from "@inv/min-length";
      import type { Rules } from "@inv/protocol";
      declare function check<const R extends Rules>(rules: R): R;
      check(min);
      check([null, minLength]);
      check({ name: [null, minLength] });`,
  });
  expect(errorsIn("uncalled.ts")).toEqual(Array(3).fill(expect.stringMatching(/Call the factory[^\n]*$/)));
});
