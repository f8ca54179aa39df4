import { isString } from "@inv/is-string";
import { expectTypeOf, test } from "vitest";
import { toJsonSchema, toJsonSchemas } from "./index.js";

test("toJsonSchema gives an object that may be changed, for the known targets only", () => {
  expectTypeOf(toJsonSchema({ name: isString })).toEqualTypeOf<Record<string, unknown>>();
  // @ts-expect-error There is no such target.
  toJsonSchema(isString, { target: "draft-04" });
});

test("toJsonSchemas has a schema for each name that it was given", () => {
  expectTypeOf(toJsonSchemas({ Name: isString }).Name).toEqualTypeOf<Record<string, unknown>>();
  // @ts-expect-error There is no such side.
  toJsonSchemas({ Name: isString }, { side: "both" });
});
