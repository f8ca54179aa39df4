// The form's edits, as changes to the text of the value. All else in it stays: comments, functions and layout.
import type { ArrayExpression, Expression, Node, ObjectExpression, Property, SpreadElement } from "acorn";
import type { Path } from "../exchange.js";
import { keyCode, parseValue } from "../syntax.js";

export interface Change {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export type Edit = { readonly path: Path } & (
  { readonly kind: "set" | "append"; readonly code: string } | { readonly kind: "remove" }
);

type Literal = ObjectExpression | ArrayExpression;

const COMPUTED = "Code computes this part of the value. Change it in the editor.";

const membersOf = (node: Literal): (Node | null)[] =>
  node.type === "ArrayExpression" ? node.elements : node.properties;

const bare = (node: Expression): Expression => (node.type === "ParenthesizedExpression" ? bare(node.expression) : node);

/** Whether replacing it loses nothing but a plain value. */
const isPlain = (node: Expression): boolean =>
  node.type === "Literal" ||
  node.type === "UnaryExpression" ||
  (node.type === "Identifier" && node.name === "undefined");

/** The code of a new value that holds `code` at a path. */
const nested = (path: Path, code: string): string =>
  path.reduceRight<string>(
    (inner, key) =>
      typeof key === "number" ? `[${"undefined, ".repeat(key)}${inner}]` : `{ ${keyCode(key)}: ${inner} }`,
    code,
  );

function nameOf(member: Property | SpreadElement): string | undefined {
  if (member.type === "SpreadElement") return undefined;
  const { key, computed } = member;
  return key.type === "Literal" ? String(key.value) : key.type === "Identifier" && !computed ? key.name : undefined;
}

/** The code of one part of a literal, or `undefined` if a new member at the end would be that part. */
function partOf(node: Literal, key: string | number): Expression | undefined {
  if (node.type === "ArrayExpression") {
    const upTo = node.elements.slice(0, Number(key) + 1);
    if (upTo.some((item) => !item || item.type === "SpreadElement")) throw new Error(COMPUTED);
    return upTo[Number(key)] as Expression | undefined;
  }
  // The last member that may have the key decides it.
  const last = node.properties.filter((member) => (nameOf(member) ?? key) === key).at(-1);
  if (last?.type !== "Property" || nameOf(last) === undefined) return undefined;
  if (last.method || last.shorthand || last.kind !== "init") throw new Error(COMPUTED);
  return last.value;
}

/** Adds a member at the end, on a line of its own if the last one is. */
function added(text: string, node: Literal, code: string): Change {
  const last = membersOf(node).at(-1);
  if (last === null) throw new Error(COMPUTED);
  if (!last) {
    const pad = node.type === "ObjectExpression" ? " " : "";
    return { from: node.start + 1, to: node.start + 1, insert: pad + code + pad };
  }
  const lineStart = text.lastIndexOf("\n", last.start);
  const indent = text.slice(lineStart + 1, last.start);
  if (lineStart < 0 || indent.trim()) return { from: last.end, to: last.end, insert: `, ${code}` };
  // A comment at the end of the line stays with its member.
  const [tail = "", comma = "", comment = ""] = /^(,?)( *\/\/.*)/.exec(text.slice(last.end)) ?? [];
  return { from: last.end, to: last.end + tail.length, insert: `,${comment}\n${indent}${code}${comma}` };
}

function removed(node: Literal, index: number): Change {
  const [before, item, after] = [-1, 0, 1].map((offset) => membersOf(node)[index + offset]);
  if (!item || after === null) throw new Error(COMPUTED);
  if (after) return { from: item.start, to: after.start, insert: "" };
  if (before) return { from: before.end, to: item.end, insert: "" };
  return { from: node.start + 1, to: node.end - 1, insert: "" };
}

function changeIn(text: string, given: Expression, path: Path, edit: Edit): Change {
  const node = bare(given);
  const [key, ...rest] = path;
  const isList = key === undefined ? edit.kind === "append" : typeof key === "number";
  if (key === undefined && !isList) return { from: node.start, to: node.end, insert: newCode([], edit) };

  if (node.type !== "ArrayExpression" && node.type !== "ObjectExpression" && !isPlain(node)) throw new Error(COMPUTED);
  if (node.type !== (isList ? "ArrayExpression" : "ObjectExpression")) {
    return { from: node.start, to: node.end, insert: newCode(path, edit) };
  }
  if (key === undefined) return added(text, node, (edit as { code: string }).code);

  const part = partOf(node, key);
  if (edit.kind === "remove" && !rest.length) return removed(node, Number(key));
  if (part) return changeIn(text, part, rest, edit);
  const start = typeof key === "number" ? "undefined, ".repeat(key - membersOf(node).length) : `${keyCode(key)}: `;
  return added(text, node, start + newCode(rest, edit));
}

/** The code for what the value lacks so far. */
function newCode(path: Path, edit: Edit): string {
  if (edit.kind === "remove") throw new Error(COMPUTED);
  return nested(path, edit.kind === "append" ? `[${edit.code}]` : edit.code);
}

/** The change to the text that makes an edit. It throws if the text does not parse, or has no literal at that place. */
export function changeFor(text: string, edit: Edit): Change {
  const root = parseValue(text);
  if (root) return changeIn(text, root, edit.path, edit);
  return { from: text.length, to: text.length, insert: (text.trim() && "\n") + newCode(edit.path, edit) };
}
