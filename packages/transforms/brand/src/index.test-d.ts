import { validateValue } from "@inv/core";
import { isString } from "@inv/is-string";
import type { InferInput } from "@inv/protocol";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { brand, type Brand } from "./index.js";

test("a brand marks the output, and not the input or a missing value", () => {
  const _id = [required, isString, brand<"Id">()] as const;
  expectTypeOf(validateValue("", _id)).toEqualTypeOf<string & Brand<"Id">>();
  expectTypeOf(validateValue("", [isString, brand<"Id">()])).toEqualTypeOf<(string & Brand<"Id">) | null | undefined>();
  expectTypeOf<InferInput<typeof _id>>().toEqualTypeOf<string>();
});

test("brands add up, and do not stand for each other", () => {
  const both = validateValue("", [required, isString, brand<"A">(), brand<"B">()]);
  expectTypeOf(both).toExtend<string & Brand<"A">>();
  expectTypeOf(both).toExtend<string & Brand<"B">>();
  expectTypeOf(both).not.toExtend<Brand<"C">>();
  expectTypeOf<string>().not.toExtend<Brand<"A">>();
});
