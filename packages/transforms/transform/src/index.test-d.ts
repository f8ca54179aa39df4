import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { expectTypeOf, test } from "vitest";
import { transform } from "./index.js";

test("transform infers what its function returns or resolves to", () => {
  expectTypeOf(
    validateValue(
      "",
      transform((text: string) => text.split(",")),
    ),
  ).toEqualTypeOf<string[] | null | undefined>();
  expectTypeOf(validateValue("", [required, transform((text: string) => text === "")])).toEqualTypeOf<boolean>();
  expectTypeOf(validateValue("", [required, transform(async (text: string) => text.length)])).toEqualTypeOf<number>();
});

test("any becomes unknown", () => {
  expectTypeOf(
    validateValue(
      "",
      transform((text) => JSON.parse(text)),
    ),
  ).toEqualTypeOf<unknown>();
});
