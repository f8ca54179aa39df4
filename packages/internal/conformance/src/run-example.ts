import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Example } from "./doc-examples.js";
import { runInWorker, type Run } from "./run-in-worker.js";

type Program = Omit<Example, "output">;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: ["node"],
};

function write(project: string, name: string, code: string): string {
  const file = join(project, name.replace(/[/:]/g, "-"));
  writeFileSync(file, code);
  return file;
}

/** Runs an example as a program of a project, against the packages that are installed there. */
export function runExample(project: string, { place, language, code }: Program, signal: AbortSignal): Promise<Run> {
  const isCommonJs = /\brequire\(/.test(code) && !/^import /m.test(code);
  const script = language === "ts" ? ts.transpile(code, { ...OPTIONS, module: ts.ModuleKind.ESNext }) : code;
  return runInWorker(write(project, place + (isCommonJs ? ".cjs" : ".mjs"), script), signal);
}

/** What TypeScript says of each of the `ts` examples that it refuses. */
export function typeProblems(project: string, examples: readonly Program[]): string[] {
  const options = { ...OPTIONS, typeRoots: [join(project, "node_modules/@types")] };
  const files = examples.flatMap(({ place, language, code }) =>
    language === "ts" ? write(project, `${place}.mts`, code) : [],
  );
  const program = ts.createProgram(files, options);
  return files
    .map((file) => program.getSourceFile(file))
    .map((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .filter((diagnostics) => diagnostics.length)
    .map((diagnostics) => ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
