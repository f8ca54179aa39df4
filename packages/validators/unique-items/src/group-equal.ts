import { contentsOf } from "./contents-of.js";
import type { Numbering } from "./numbering.js";
import { refineGroups, type Group, type Node } from "./refine-groups.js";

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** A node for each of these objects and all that they hold. Two share a group exactly when they are equal. */
export function groupEqual(objects: readonly object[], numberOf: Numbering): Map<object, Node> {
  const unread: Group = new Set();
  const nodes = new Map<object, Node>();
  const nodeFor = (object: object): Node => {
    let node = nodes.get(object);
    if (!node) nodes.set(object, (node = { group: unread, holders: [] }));
    return node;
  };
  objects.forEach(nodeFor);

  // First by what each holds directly. The loop also reaches the nodes that it adds, so each object is read once.
  const groups = new Map<number, Group>();
  for (const [object, node] of nodes) {
    const { kind, values, placeOf } = contentsOf(object, numberOf);
    const primitives: string[] = [];
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (isObject(value)) nodeFor(value).holders.push([node, placeOf(index)]);
      else primitives.push(`${placeOf(index)}=${numberOf(value)}`);
    }
    const outline = numberOf(`${numberOf(kind)}:${primitives.sort().join()}`);
    node.group = (groups.get(outline) ?? new Set<Node>()).add(node);
    groups.set(outline, node.group);
  }

  if (objects.some((object) => nodes.get(object)!.group.size > 1)) refineGroups(groups.values(), numberOf);
  return nodes;
}
