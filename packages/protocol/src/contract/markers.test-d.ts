import { expectTypeOf, test } from "vitest";
import type { JsonSchema, Meta } from "./markers.js";

test("a fragment's parameter is typed, and the names may still mean something else", () => {
  const meta: Meta = {
    output: ([items]) => {
      expectTypeOf(items).toEqualTypeOf<JsonSchema | undefined>();
      return { type: "array", items };
    },
  };
  expectTypeOf(meta).toExtend<Meta>();
  expectTypeOf({ output: "log", reads: ["disk"], annotation: "note" }).toExtend<Meta>();
});
