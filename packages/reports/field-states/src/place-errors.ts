import { writeProperty, type ValidationError } from "@inv/protocol";
import { namesAlong, type Field } from "./field.js";
import type { FieldState } from "./fields-type.js";

type Node = Record<PropertyKey, unknown>;

/** Turns an outline into `fields`, with each message on its leaf, and gives the errors that no leaf shows in full. */
export function placeErrors(root: Field, all: readonly ValidationError[]): { fields: Node; errors: ValidationError[] } {
  const fields = render(root);
  const found = all.map((error) => ({ error, ...findLeaf(root, fields, error) }));
  const shown = new Set<ValidationError>();
  // A leaf's own error goes before one from inside it.
  for (const isOwnTurn of [true, false]) {
    for (const { error, leaf, isOwn } of found) {
      if (!leaf || isOwn !== isOwnTurn || "error" in leaf) continue;
      const { isRequired } = leaf;
      delete leaf.value;
      delete leaf.isRequired;
      Object.assign(leaf, { error: error.message, isRequired });
      if (isOwn && !error.subErrors?.length) shown.add(error);
    }
  }
  return { fields, errors: all.filter((error) => !shown.has(error)) };
}

function render({ value, isRequired, parts }: Field): Node {
  if (!parts) return { value, isRequired } satisfies FieldState;
  const group = {};
  for (const [name, field] of parts) writeProperty(group, name, render(field));
  return group;
}

/** The leaf that an error's path leads to or through, if there is one. */
function findLeaf(root: Field, fields: Node, { path }: ValidationError): { leaf?: Node; isOwn?: boolean } {
  let field: Field | undefined = root;
  let node = fields;
  for (const name of namesAlong(path)) {
    if (!field.parts) return { leaf: node, isOwn: false };
    field = name === undefined ? undefined : field.parts.get(name);
    if (!field) return {};
    node = node[name!] as Node;
  }
  return field.parts ? {} : { leaf: node, isOwn: true };
}
