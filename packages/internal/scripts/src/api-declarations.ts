import { dirname } from "node:path";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const targetOf = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const exportsOf = (entry: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol[] =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(entry)!);

/** The names that an entry point exports, with `type` before those that do not exist at run time. */
export function exportNames(entry: ts.SourceFile, checker: ts.TypeChecker): string[] {
  const values = checker.getTypeOfSymbol(checker.getSymbolAtLocation(entry)!).getProperties();
  return exportsOf(entry, checker)
    .map(({ name }) => (values.some((value) => value.name === name) ? name : `type ${name}`))
    .sort();
}

/**
 * The package's declarations that its exports lead to, exported or not. They are sorted by name and have no comments,
 * so moving one to another file, or documenting it, changes nothing.
 */
export function publicDeclarations(entry: ts.SourceFile, checker: ts.TypeChecker): string[] {
  const home = `${dirname(entry.fileName)}/`;
  const names = new Map<ts.Node, string>();

  const reach = (symbol: ts.Symbol): void => {
    const { name, declarations = [] } = targetOf(symbol, checker);
    for (const declaration of declarations) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const isOwn = statement.parent && ts.isSourceFile(statement.parent) && statement.parent.fileName.startsWith(home);
      if (!isOwn || names.has(statement)) continue;
      names.set(statement, name);
      follow(statement);
    }
  };
  const follow = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, follow);
  };
  exportsOf(entry, checker).forEach(reach);

  // The sort is stable, which keeps overloads in their order.
  return [...names]
    .sort(([, a], [, b]) => (a < b ? -1 : Number(a > b)))
    .map(([node]) =>
      printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/^(export )?(declare )?/, "")
        .replace(/import\("[^"]*"\)\./g, ""),
    );
}
