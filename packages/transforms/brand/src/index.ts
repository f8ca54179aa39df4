import { defineFactory, defineValidator, type Validator } from "@inv/protocol";

/**
 * The mark that `brand` puts on a type. A type may carry several.
 * @example type UserId = string & Brand<"UserId">
 */
export interface Brand<Name extends string> {
  /** For types only. */
  readonly "~brand": { readonly [Key in Name]: true };
}

/**
 * Marks the inferred type with a name, so that only validated values have it. It does nothing at run time.
 * @example const userId = rules(required, isUuid, brand<"UserId">())
 */
export const brand = /* @__PURE__ */ defineFactory('brand<"Name">()', 0, <
  Name extends string,
>(): Validator<{ brand: Brand<Name> }> =>
  defineValidator<{ brand: Brand<Name> }>({
    code: "brand",
    message: "May be any value",
    test: (_value) => true,
    jsonSchema: true,
  }),
);
