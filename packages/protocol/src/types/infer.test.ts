import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const FIXTURE = fileURLToPath(new URL("fixture.ts", import.meta.url)).replaceAll("\\", "/");

/** The type of `expression` as a declaration file would have it, where `R` is a type parameter. */
function shown(expression: string): string {
  const source = `
    import type { Infer, InferInput } from "./infer.js";
    import type { Rule } from "./rules.js";
    declare function output<const R>(rules: R): Infer<R>;
    declare function input<const R>(rules: R): InferInput<R>;
    declare function arrayOf<R>(rules: R): Rule<{ becomes: Infer<R>[] }>;
    declare const required: Rule<{ required: true }>;
    declare const isString: Rule<{ is: string }>;
    declare const sometimesRequired: Rule<{ branches: [typeof required, []]; continues: true }>;
    const list = [isString, sometimesRequired];
    function wrapper<R>(rules: R) { return ${expression}; }`;
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile;
  host.readFile = (name) => (name === FIXTURE ? source : readFile(name));
  const program = ts.createProgram([FIXTURE], options, host);
  const checker = program.getTypeChecker();
  const wrapper = program.getSourceFile(FIXTURE)!.statements.filter(ts.isFunctionDeclaration).at(-1)!;
  return checker.typeToString(checker.getSignatureFromDeclaration(wrapper)!.getReturnType());
}

test.for([
  ["output(rules)", "Infer<R>"],
  ["input(rules)", "InferInput<R>"],
  ["output([required, { items: [required, arrayOf(rules)] }])", "{ items: Infer<R>[]; }"],
  ["output(list)", "string | null | undefined"],
] as const)("%s is shown as %s", ([expression, type]) => {
  expect(shown(expression)).toBe(type);
});
