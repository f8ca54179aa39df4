import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { createValidator, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { isPlainObject } from "@inv/is-plain-object";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { trim } from "@inv/trim";
import { variant } from "@inv/variant";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import { expectTypeOf, test } from "vitest";
import { fieldStates, type AnyField, type FieldState } from "./index.js";

declare const flag: boolean;

test("object literals give fields that are always there", () => {
  const { fields } = fieldStates({}, [
    required,
    {
      name: [trim, defaultTo(""), when(() => true, required), isString],
      extra: isPlainObject,
      address: withMessage("Bad", { street: [required, isString] }),
      owner: createValidator({ error: isString }),
    },
  ]);
  expectTypeOf(fields).toEqualTypeOf<{
    readonly name: FieldState;
    readonly extra: FieldState;
    readonly address: { readonly street: FieldState };
    readonly owner: { readonly error: FieldState };
  }>();
  // @ts-expect-error The rules have no such field.
  void fields.nam;
});

test("what depends on the model is optional", () => {
  const { fields } = fieldStates({}, [
    {
      tags: arrayOf(isString),
      lines: arrayOf({ sku: isString }),
      pay: variant("by", { card: { number: isString }, cash: {} }),
      scores: anyProperty({ value: isString }),
    },
    when(() => true, { vat: required }),
    flag && { note: isString },
  ]);
  expectTypeOf(fields.tags.item0).toEqualTypeOf<FieldState | undefined>();
  expectTypeOf(fields.lines.item3?.sku).toEqualTypeOf<FieldState | undefined>();
  expectTypeOf(fields.pay.number).toEqualTypeOf<FieldState | undefined>();
  expectTypeOf(fields.scores.alice?.error).toEqualTypeOf<string | undefined>();
  expectTypeOf(fields.vat).toEqualTypeOf<FieldState | undefined>();
  expectTypeOf(fields.note).toEqualTypeOf<FieldState | undefined>();
});

test("rules kept in a const infer, and unknown ones give any field", () => {
  const form = { name: [required, isString], address: [required, { street: isString }] };
  const { fields } = fieldStates({}, form);
  expectTypeOf(fields.name).toEqualTypeOf<FieldState>();
  expectTypeOf(fields.address.street).toEqualTypeOf<FieldState | undefined>();
  expectTypeOf(fieldStates({}, form as Rules).fields).toEqualTypeOf<AnyField>();
});
