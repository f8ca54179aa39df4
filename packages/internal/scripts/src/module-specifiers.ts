import ts from "typescript";

/** Rewrites what a module imports or requires, and leaves comments and other strings alone. */
export function rewriteSpecifiers(text: string, rewrite: (specifier: string) => string): string {
  const specifiers = ts.preProcessFile(text, true, true).importedFiles.sort((a, b) => b.pos - a.pos);
  for (const { fileName, pos } of specifiers) {
    const start = text.indexOf(fileName, pos);
    text = text.slice(0, start) + rewrite(fileName) + text.slice(start + fileName.length);
  }
  return text;
}
