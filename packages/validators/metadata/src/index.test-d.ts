import { validateValue, type Infer, type InferInput } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { metadata } from "./index.js";

const note = metadata({ title: "A title" });

test("metadata changes no type, wherever it stands", () => {
  const _page = [note, required, note, toNumber, note] as const;
  expectTypeOf<Infer<typeof _page>>().toEqualTypeOf<number>();
  expectTypeOf<InferInput<typeof _page>>().toEqualTypeOf<string | number>();
  expectTypeOf(validateValue("", [isString, note])).toEqualTypeOf<string | null | undefined>();
});

test("nor in a shape that is kept in a constant", () => {
  const _noted = { name: [required, isString, note], page: [toNumber, defaultTo(1), note] };
  const _plain = { name: [required, isString], page: [toNumber, defaultTo(1)] };
  expectTypeOf<Infer<typeof _noted>>().toEqualTypeOf<Infer<typeof _plain>>();
  expectTypeOf<InferInput<typeof _noted>>().toEqualTypeOf<InferInput<typeof _plain>>();
});

test("an unknown field does not compile", () => {
  // @ts-expect-error It is called `id`.
  metadata({ name: "User" });
});
