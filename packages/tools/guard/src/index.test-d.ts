import { success } from "@inv/outcome";
import { expectTypeOf, test } from "vitest";
import { Guard } from "./index.js";

// Vitest rewrites an imported name into an expression that is no valid decorator.
const Guarded = Guard;

test("a guarded method keeps its type", () => {
  class Shop {
    @Guarded((_count: number) => success())
    async order(count: number, item: string): Promise<string> {
      return item.repeat(count);
    }
  }
  expectTypeOf(new Shop().order).toEqualTypeOf<(count: number, item: string) => Promise<string>>();
});
