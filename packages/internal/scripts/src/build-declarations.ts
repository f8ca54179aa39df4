import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { rewriteSpecifiers } from "./module-specifiers.js";
import { baseOptions, sourcesOf, type Package } from "./workspace.js";

/** Writes each source file's declarations twice, as `.d.ts` for `import` and as `.d.cts` for `require`. */
export function buildDeclarations(packages: Package[]): void {
  const options = { ...baseOptions(), declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(packages.flatMap(sourcesOf), options);
  const stopOn = (diagnostics: readonly ts.Diagnostic[]): void => {
    if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  };
  // Emitting reports no type errors, and writes `any` where one hides a type.
  stopOn([...program.getOptionsDiagnostics(), ...program.getSyntacticDiagnostics()]);
  stopOn([...program.getGlobalDiagnostics(), ...program.getSemanticDiagnostics()]);
  const { diagnostics } = program.emit(undefined, (source, text) => {
    const file = source.replace(/(.*)\/src\//, "$1/dist/");
    const forRequire = rewriteSpecifiers(text, (specifier) => specifier.replace(/^(\..*)\.js$/, "$1.cjs"));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    writeFileSync(file.replace(/\.ts$/, ".cts"), forRequire);
  });
  stopOn(diagnostics);
}
