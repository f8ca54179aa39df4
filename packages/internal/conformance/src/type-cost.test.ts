import { describe, expect, test } from "vitest";
import { compileFixtures } from "./compile-fixtures.js";

/** How one library writes the same shapes. */
interface Dialect {
  readonly imports: string;
  /** Each kind of property. Those that use `index` differ every time, so the compiler cannot reuse its work. */
  readonly fields: readonly ((index: number) => string)[];
  readonly object: (properties: string) => string;
  readonly parse: (schema: string) => string;
}

const importsOf = (...names: string[]): string =>
  names.map((name) => `import { ${name} } from "@inv/${name.replace(/[A-Z]/g, "-$&").toLowerCase()}";`).join("\n");

const DIALECTS = {
  inv: {
    imports: `import { validateValue } from "@inv/core";
      ${importsOf("required", "isString", "isNumber", "isBoolean", "minLength", "oneOf", "arrayOf")}`,
    fields: [
      () => "[required, isString, minLength(1)]",
      () => "isNumber",
      () => "[required, arrayOf([required, isBoolean])]",
      (index) => `[required, oneOf(["a${index}", "b${index}"])]`,
    ],
    object: (properties) => `[required, { ${properties} }]`,
    parse: (schema) => `validateValue(input, ${schema})`,
  },
  zod: {
    imports: 'import * as z from "zod";',
    fields: [
      () => "z.string().min(1)",
      () => "z.number().nullish()",
      () => "z.array(z.boolean())",
      (index) => `z.enum(["a${index}", "b${index}"])`,
    ],
    object: (properties) => `z.strictObject({ ${properties} })`,
    parse: (schema) => `${schema}.parse(input)`,
  },
  valibot: {
    imports: 'import * as v from "valibot";',
    fields: [
      () => "v.pipe(v.string(), v.minLength(1))",
      () => "v.nullish(v.number())",
      () => "v.array(v.boolean())",
      (index) => `v.picklist(["a${index}", "b${index}"])`,
    ],
    object: (properties) => `v.strictObject({ ${properties} })`,
    parse: (schema) => `v.parse(${schema}, input)`,
  },
} satisfies Record<string, Dialect>;

const TYPES: Dialect["fields"] = [
  () => "string",
  () => "number | null | undefined",
  () => "boolean[]",
  (index) => `"a${index}" | "b${index}"`,
];

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A file that infers the output of `levels` nested objects with `width` properties each, and uses all of it. */
function fixture({ imports, fields, object, parse }: Dialect, width: number, levels: number): string {
  let schema = "";
  let type = "";
  for (const level of range(levels)) {
    const indexes = range(width).map((index) => level * width + index);
    const properties = indexes.map((index) => `p${index}: ${fields[index % 4]!(index)}`);
    const members = indexes.map((index) => `p${index}${index % 4 === 1 ? "?" : ""}: ${TYPES[index % 4]!(index)}`);
    schema = object([...properties, ...(level ? [`next: ${schema}`] : [])].join(", "));
    type = `{ ${[...members, ...(level ? [`next: ${type}`] : [])].join("; ")} }`;
  }
  return `${imports}
    declare const input: unknown;
    const output = ${parse(schema)};
    declare const expected: ${type};
    export const isAssignable: typeof expected = output;
    export const isNoNarrower: typeof output = expected;
    // @ts-expect-error It is not any.
    export const isKnown: number = output.p${(levels - 1) * width};`;
}

/** Instantiations for one shape. A small object is checked first, to leave out what is paid once for a project. */
function costOf(dialect: Dialect, width: number, levels: number): number {
  const { program, errorsIn } = compileFixtures({
    "first.ts": fixture(dialect, 4, 1),
    "shape.ts": fixture(dialect, width, levels),
  });
  expect(errorsIn("first.ts")).toEqual([]);
  const before = program.getInstantiationCount();
  expect(errorsIn("shape.ts")).toEqual([]);
  return program.getInstantiationCount() - before;
}

// The ceilings are what the first release cost, so that no addition is paid for by rules that do not use it.
describe.each([
  { shape: "200 properties", width: 200, levels: 1, ceiling: 14_058 },
  { shape: "12 levels", width: 4, levels: 12, ceiling: 7_393 },
])("the cost of inferring $shape", ({ shape, width, levels, ceiling }) => {
  test("stays under its ceiling, and within reach of zod's and valibot's", () => {
    const [inv, zod, valibot] = Object.values(DIALECTS).map((dialect) => costOf(dialect, width, levels));
    if (process.env.TYPE_COST) console.log(shape, { inv, zod, valibot });
    expect(inv).toBeLessThanOrEqual(ceiling);
    expect(inv).toBeLessThan(2 * zod!);
    expect(inv).toBeLessThan(1.4 * valibot!);
  });
});
