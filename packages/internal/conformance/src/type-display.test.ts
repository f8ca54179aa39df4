import ts from "typescript";
import { expect, test } from "vitest";
import { compileFixtures } from "./compile-fixtures.js";

const IMPORTS = `
  import { createValidator, rules, tryValidate, validateArguments, validateOptions, validateValue } from "@inv/core";
  import type { Infer, Result, Rules } from "@inv/core";
  ${"allOf anyProperty arrayOf brand defaultTo either isNumber isString mapOf oneOf partial required toNumber tupleOf variant when"
    .split(" ")
    .map((name) => `import { ${name} } from "@inv/${name.replace(/[A-Z]/g, "-$&").toLowerCase()}";`)
    .join("\n")}
  const text = [required, isString];`;

const HOVERS = [
  ["validateValue(0, isString)", "string | null | undefined"],
  [
    "validateValue(0, [required, { age: isNumber, name: text, home: [required, { city: text }] }])",
    "{ age?: number | null | undefined; name: string; home: { city: string; }; }",
  ],
  ["validateValue(0, [required, arrayOf([required, { a: text }])])", "{ a: string; }[]"],
  ["validateValue(0, [required, either([{ a: text }, { b: text }])])", "{ a: string; } | { b: string; }"],
  ['validateValue(0, [required, variant("k", { a: { x: text }, b: {} })])', '{ k: "a"; x: string; } | { k: "b"; }'],
  ["validateValue(0, [required, { a: text }, when(() => true, { b: text })])", "{ a: string; }"],
  [
    "validateValue(0, [required, partial({ a: [required, { b: text }] }, { deep: true })])",
    "{ a?: { b?: string | undefined; } | undefined; }",
  ],
  ["validateValue(0, [required, tupleOf([text, [toNumber, defaultTo(1)]])])", "[string, number]"],
  ["validateValue(0, [required, anyProperty({ value: text })])", "Record<string, string>"],
  ["validateValue(0, [required, mapOf({ key: text, value: text })])", "Map<string, string>"],
  ['validateValue(0, [text, brand<"Id">()])', 'string & Brand<"Id">'],
  ["tryValidate(0, [required, { a: text }])", "Result<{ a: string; }>"],
  ["createValidator([required, { a: text }]).validate(0)", "{ a: string; }"],
  ['validateArguments([], [["a", text], ["...b", arrayOf(text)]])', "[string, string[]]"],
  ["validateOptions([], { a: [isNumber, defaultTo(1)] })", "{ a: number; }"],
] as const;

test("a hover shows the plain type", () => {
  const source = IMPORTS + HOVERS.map(([code], index) => `const hover${index} = ${code};`).join("\n");
  const { program, file, errorsIn } = compileFixtures({ "hovers.ts": source });
  expect(errorsIn("hovers.ts")).toEqual([]);
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const shown = file("hovers.ts")
    .statements.filter(ts.isVariableStatement)
    .slice(-HOVERS.length)
    .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0]!.name))
    .map((type) => checker.typeToString(type, undefined, flags));
  expect(shown).toEqual(HOVERS.map(([, type]) => type));
});

test("exported rules, validators and generic wrappers keep their types through a declaration file", () => {
  const library = `${IMPORTS}
    export const id = rules(required, toNumber, brand<"Id">());
    export const user = createValidator([required, {
      name: text,
      role: [oneOf(["a", "b"]), defaultTo("a")],
      patch: [required, partial({ a: text })],
      shape: [required, variant("k", { a: { x: allOf([required, isNumber]) } })],
    }]);
    export const make = <const R extends Rules>(r: R) => createValidator(r);
    export const parse = <const R extends Rules>(r: R): Infer<R> => validateValue(0, r);
    export const attempt = <const R extends Rules>(r: R): Result<Infer<R>> => tryValidate(0, r);
    export const page = <const R extends Rules>(r: R) => validateValue(0, [required, { items: [required, arrayOf(r)] }]);
    export const patchOf = <const R extends Rules>(r: R) => partial({ byName: anyProperty({ value: r }) });`;
  const { program, file, errorsIn } = compileFixtures(
    { "library.ts": library },
    { declaration: true, emitDeclarationOnly: true },
  );
  expect(errorsIn("library.ts")).toEqual([]);
  let declarations = "";
  const { diagnostics } = program.emit(file("library.ts"), (_, text) => (declarations = text));
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
  expect(declarations).not.toMatch(/\bany\b/);

  const consumer = compileFixtures({
    "consumer.ts": `${declarations}
      import { expectTypeOf } from "vitest";
      expectTypeOf(user.validate(0)).toEqualTypeOf<{
        name: string; role: "a" | "b"; patch: { a?: string | undefined }; shape: { k: "a"; x: number };
      }>();
      expectTypeOf(page(user).items[0]!.role).toEqualTypeOf<"a" | "b">();
      expectTypeOf(parse(patchOf(user))!.byName!.ada!.name).toEqualTypeOf<string>();
      expectTypeOf(make(id).validate(0)).toExtend<number>();`,
  });
  expect(consumer.errorsIn("consumer.ts")).toEqual([]);
});
