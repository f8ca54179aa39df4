/** An object in the input. */
export interface Node {
  /** The nodes that are not yet known to differ from it. */
  group: Group;
  /** The nodes that hold it, each with the place where. */
  readonly holders: (readonly [holder: Node, place: number])[];
}

export type Group = Set<Node>;

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/**
 * Splits groups until the nodes of each hold members of the same groups in the same places, which is to say that they
 * are equal. This is Hopcroft's partition refinement: it has no recursion, and cycles are nothing special to it.
 */
export function refineGroups(groups: Iterable<Group>, numberOf: (text: string) => number): void {
  const pending = new Set(groups);
  for (const splitter of pending) {
    pending.delete(splitter);
    let places: Map<Node, number[]> | undefined;
    for (const node of splitter) {
      for (const [holder, place] of node.holders) {
        if (holder.group.size > 1) append((places ??= new Map()), holder, place);
      }
    }
    if (!places) continue;
    const touched = new Map<Group, Node[]>();
    for (const holder of places.keys()) append(touched, holder.group, holder);
    for (const [group, holders] of touched) {
      const alike = new Map<number, Node[]>();
      for (const holder of holders) append(alike, numberOf(places.get(holder)!.sort().join()), holder);
      split(group, alike.values(), pending);
    }
  }
}

function split(group: Group, parts: Iterable<Node[]>, pending: Set<Group>): void {
  const pieces = [group];
  for (const nodes of parts) {
    if (nodes.length === group.size) break;
    const piece = new Set(nodes);
    for (const node of nodes) {
      group.delete(node);
      node.group = piece;
    }
    pieces.push(piece);
  }
  // Once a group has been a splitter, its largest piece adds nothing to the others. Leaving it out means that a node
  // is visited again only when its group has halved.
  const largest = pending.has(group) ? undefined : pieces.reduce((a, b) => (b.size > a.size ? b : a));
  for (const piece of pieces) if (piece !== largest) pending.add(piece);
}
