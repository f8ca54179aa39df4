import type { Rules } from "@inv/protocol";
import type { Identifier, ImportDeclaration, Literal, Program } from "acorn";
import type { Source } from "../exchange.js";
import { parseModule, parseValue } from "../syntax.js";
import { importModule, IN_SCOPE } from "./modules.js";

/** Makes a function of some code. The code keeps its line numbers, and stacks name its source. */
function compile(source: Source, code: string, scope: object): unknown {
  const wrapped = `"use strict"; ({ ${Object.keys(scope).join(", ")} }) => ${code}`;
  return (0, eval)(`${wrapped}\n//# sourceURL=playground-${source}.js`)(scope);
}

const nameOf = (node: Identifier | Literal): string => (node.type === "Identifier" ? node.name : String(node.value));

function importCode({ source, specifiers }: ImportDeclaration): string {
  const load = (...names: string[]): string => `$import(${source.raw}, ${JSON.stringify(names)})`;
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${specifier.local.name} = ${load()};`;
    const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
    return `const ${specifier.local.name} = ${load(name)}[${JSON.stringify(name)}];`;
  });
  return bindings.join(" ") || `${load()};`;
}

/** A module as the body of a function, line for line. */
function functionBody(text: string, { body }: Program): string {
  const replace = (start: number, end: number, code: string): void => {
    text = text.slice(0, start) + code + text.slice(start, end).replace(/[^\n]/g, "") + text.slice(end);
  };
  for (const node of [...body].reverse()) {
    if (node.type === "ImportDeclaration") {
      replace(node.start, node.end, importCode(node));
    } else if (node.type === "ExportDefaultDeclaration") {
      replace(node.end, node.end, ";");
      replace(node.start, text.indexOf("default", node.start) + "default".length, "$exports.rules =");
    } else if (node.type === "ExportNamedDeclaration" || node.type === "ExportAllDeclaration") {
      replace(node.start, ("declaration" in node && node.declaration?.start) || node.end, "");
    }
  }
  return text;
}

/** Runs the text of the rules as a module. Its default export, if it has one, is `rules`. */
export async function evaluateRules(text: string, console: object): Promise<{ rules: Rules } | undefined> {
  const $exports = {};
  const code = `(async () => { ${functionBody(text, parseModule(text))}\n})()`;
  await compile("rules", code, { ...IN_SCOPE, console, $import: importModule, $exports });
  return "rules" in $exports ? { rules: $exports.rules as Rules } : undefined;
}

/** Gives a function that makes the value anew, so that no view sees an iterator that another has used up. */
export function evaluateValue(text: string, console: object): () => unknown {
  const expression = parseValue(text);
  if (!expression) return () => undefined;
  return compile("value", `() => (${text.slice(0, expression.end)})`, { console }) as () => unknown;
}
