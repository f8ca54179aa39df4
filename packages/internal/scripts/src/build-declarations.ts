import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { ROOT, sourcesOf, type Package } from "./workspace.js";

/** Writes each source file's declarations twice, as `.d.ts` for `import` and as `.d.cts` for `require`. */
export function buildDeclarations(packages: Package[]): void {
  const { config } = ts.readConfigFile("tsconfig.base.json", ts.sys.readFile) as { config: unknown };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(packages.flatMap(sourcesOf), {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const { diagnostics } = program.emit(undefined, (source, text) => {
    const file = source.replace(/(.*)\/src\//, "$1/dist/");
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    writeFileSync(file.replace(/\.ts$/, ".cts"), text.replace(/("\.\.?\/[^"]*)\.js"/g, '$1.cjs"'));
  });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
