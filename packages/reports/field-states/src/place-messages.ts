import { writeProperty, type ValidationError } from "@inv/protocol";
import type { Node } from "./build-fields.js";
import { namesAlong } from "./names.js";
import { fieldPathOf } from "./trace/renamed-paths.js";

/** What a group holds is never a boolean, whatever its fields are called. */
const isLeaf = (node: Node): boolean => typeof node.isRequired === "boolean";

/** Puts each message on its leaf, and gives the errors that no leaf shows in full. */
export function placeMessages(
  fields: Node,
  errors: readonly ValidationError[],
  warnings: readonly ValidationError[],
): ValidationError[] {
  const copies = new Set<Node>();
  const shown = new Set<ValidationError>();
  for (const { leaf, error, isOwn } of leavesFor(errors, fields, copies)) {
    const { isRequired } = leaf;
    delete leaf.value;
    delete leaf.isRequired;
    Object.assign(leaf, { error: error.message, isRequired });
    if (isOwn && !error.subErrors?.length) shown.add(error);
  }
  for (const { leaf, error } of leavesFor(warnings, fields, copies)) leaf.warning = error.message;
  return errors.filter((error) => !shown.has(error));
}

interface Placing {
  readonly leaf: Node;
  readonly error: ValidationError;
  /** The error's path ends at the leaf. */
  readonly isOwn: boolean;
}

/** The one error that each leaf shows: the first of its own, or else the first from inside it. */
function leavesFor(errors: readonly ValidationError[], fields: Node, copies: Set<Node>): Iterable<Placing> {
  const byLeaf = new Map<Node, Placing>();
  for (const error of errors) {
    const found = findLeaf(error, fields, copies);
    const earlier = found && byLeaf.get(found.leaf);
    if (found && (!earlier || (found.isOwn && !earlier.isOwn))) byLeaf.set(found.leaf, found);
  }
  return byLeaf.values();
}

/** The leaf that an error's path leads to or through. The way there is copied, since a group may stand in many places. */
function findLeaf(error: ValidationError, fields: Node, copies: Set<Node>): Placing | undefined {
  let node = fields;
  for (const name of namesAlong(fieldPathOf(error))) {
    if (isLeaf(node)) return { leaf: node, error, isOwn: false };
    if (name === undefined || !Object.hasOwn(node, name)) return undefined;
    if (!copies.has(node[name] as Node)) writeProperty(node, name, { ...(node[name] as Node) });
    node = node[name] as Node;
    copies.add(node);
  }
  return isLeaf(node) ? { leaf: node, error, isOwn: true } : undefined;
}
