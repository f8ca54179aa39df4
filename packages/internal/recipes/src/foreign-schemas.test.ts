import { arrayOf } from "@inv/array-of";
import { tryValidateAsync } from "@inv/async";
import { RuleError, tryValidate, validateValue } from "@inv/core";
import { fromStandardSchema, type StandardSchema } from "@inv/standard-schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";

const isFree = async (name: string) => name !== "taken";

describe.each<[string, Record<"address" | "optional" | "filled" | "free", StandardSchema>]>([
  [
    "zod",
    {
      address: z.object({ lines: z.array(z.string().trim()) }),
      optional: z.string().optional(),
      filled: z.number().default(1),
      free: z.object({ name: z.string().refine(isFree, "Taken") }),
    },
  ],
  [
    "valibot",
    {
      address: v.object({ lines: v.array(v.pipe(v.string(), v.trim())) }),
      optional: v.optional(v.string()),
      filled: v.optional(v.number(), 1),
      free: v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")) }),
    },
  ],
])("a %s schema as a rule", (vendor, schemas) => {
  const rules = { addresses: arrayOf(fromStandardSchema(schemas.address)) };

  test("gives its output", () => {
    expect(validateValue({ addresses: [{ lines: [" a "] }] }, rules)).toEqual({ addresses: [{ lines: ["a"] }] });
  });

  test("reports whole paths", () => {
    expect(tryValidate({ addresses: [{ lines: [] }, { lines: ["a", 7] }, null] }, rules).errors).toMatchObject([
      { path: ["addresses", 1, "lines", 1], value: 7, params: { vendor } },
      { path: ["addresses", 2] },
    ]);
  });

  test("decides about missing values", () => {
    const both = { optional: fromStandardSchema(schemas.optional), filled: fromStandardSchema(schemas.filled) };
    expect(validateValue({}, both)).toStrictEqual({ filled: 1 });
    expect(tryValidate({ optional: null }, both).errors).toMatchObject([{ path: ["optional"] }]);
  });

  test("may wait, in an async run", async () => {
    const user = { user: fromStandardSchema(schemas.free) };
    const input = { user: { name: "taken" } };
    expect((await tryValidateAsync(input, user)).errors).toMatchObject([{ path: ["user", "name"], message: "Taken" }]);
    expect(() => tryValidate(input, user)).toThrow(RuleError);
  });
});
