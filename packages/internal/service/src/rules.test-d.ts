import type { Infer } from "@inv/all";
import { expectTypeOf, test } from "vitest";
import type { config } from "./config.js";
import type { changes, search, signup } from "./rules.js";

type Topic = "chess" | "go" | "poker";

test("the handlers get exact types", () => {
  expectTypeOf<typeof config>().toEqualTypeOf<{ PORT: number; MAX_PHOTO_BYTES: number }>();
  expectTypeOf<Infer<typeof search>>().toEqualTypeOf<{ topic: Topic[]; limit: number }>();
  expectTypeOf<keyof Infer<typeof changes>>().toEqualTypeOf<"name" | "email" | "topics" | "newsletter" | "address">();
  expectTypeOf<Infer<typeof changes>["email"]>().toEqualTypeOf<string | undefined>();
  expectTypeOf<Infer<typeof signup>["newsletter"]>().toEqualTypeOf<boolean>();
  expectTypeOf<NonNullable<Infer<typeof signup>["photo"]>>().toExtend<Blob>();
});
