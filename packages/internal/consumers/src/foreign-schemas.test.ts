import { fromStandardSchema, toJsonSchema } from "@inv/all";
import { expect, test } from "vitest";
import { z } from "zod";

const exported = (schema, options) =>
  toJsonSchema({ a: fromStandardSchema(schema) }, { target: "openapi-3.1", exact: false, ...options });
const output = { side: "output" };

test.each([{}, output])("a zod schema keeps its keywords, and is required: %o", (options) => {
  const { properties, required } = exported(z.string().min(2).describe("hi"), options);
  expect(properties).toEqual({ a: { type: "string", minLength: 2, description: "hi" } });
  expect(required).toEqual(["a"]);
});

test("zod decides about missing values", () => {
  expect(exported(z.string().optional()).required).toBeUndefined();
  expect(exported(z.string().optional()).properties).toEqual({ a: { type: "string" } });
  expect(exported(z.string().nullable()).properties).toEqual({ a: { type: ["string", "null"] } });
  expect(exported(z.string().default("x")).required).toBeUndefined();
  expect(exported(z.string().default("x"), output)).toMatchObject({
    properties: { a: { type: "string" } },
    required: ["a"],
  });
});

test("what zod cannot express is open, and nothing is exact", () => {
  expect(exported(z.string().transform(Number), output).properties).toEqual({ a: {} });
  expect(() => exported(z.string(), { exact: true })).toThrow("cannot express fromStandardSchema");
});

test("references are written out, up to where they recur", () => {
  const name = z.string().meta({ id: "Name" });
  const tree = z.object({ id: name, kids: z.array(z.lazy(() => tree)) });
  const schema = exported(tree);
  expect(schema).toMatchObject({
    properties: { a: { properties: { id: { type: "string" }, kids: { type: "array" } } } },
  });
  expect(JSON.stringify(schema)).not.toContain("$");
});
