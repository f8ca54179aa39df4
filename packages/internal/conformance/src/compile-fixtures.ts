import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const ROOT = join(HERE, "../../../..");

/** Parsing the standard library and the packages again for each program would take most of the time. */
const parsed = new Map<string, ts.SourceFile | undefined>();

export interface Fixtures {
  readonly program: ts.Program;
  readonly file: (name: string) => ts.SourceFile;
  /** Type-checks one fixture, and no more of the rest than it needs. */
  readonly errorsIn: (name: string) => string[];
}

/** A program of files that exist only in memory, which import the workspace's sources and this package's dependencies. */
export function compileFixtures(sources: Record<string, string>, overrides: ts.CompilerOptions = {}): Fixtures {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, ...overrides };
  const pathOf = (name: string): string => join(HERE, name).replaceAll("\\", "/");
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, version) => {
    const text = texts.get(path);
    if (text !== undefined) return ts.createSourceFile(path, text, version);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, version));
    return parsed.get(path);
  };
  const program = ts.createProgram([...texts.keys()], options, host);
  const file = (name: string): ts.SourceFile => program.getSourceFile(pathOf(name))!;
  const errorsIn = (name: string): string[] =>
    [...program.getSyntacticDiagnostics(file(name)), ...program.getSemanticDiagnostics(file(name))].map((error) =>
      ts.flattenDiagnosticMessageText(error.messageText, "\n"),
    );
  return { program, file, errorsIn };
}
