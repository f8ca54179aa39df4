import type { Plan, Rules, Site } from "@inv/protocol";

/** A step on the way from a view, through the members of a list, to the plans of that list by object mode. */
interface Branch {
  readonly next: WeakMap<object, Branch>;
  readonly byMode: Map<string, Plan>;
}

const newBranch = (): Branch => ({ next: new WeakMap(), byMode: new Map() });

const root = /* @__PURE__ */ newBranch();

/**
 * The plan of the rules that a reference gave. References to the same rules get one plan for each view and object
 * mode, even if each wrote a list around them. That makes recursive rules a finite graph, and lets alternatives share results.
 */
export function targetFor(rules: Rules, { prepare, view, mode }: Site): Plan {
  let branch = root;
  for (const member of [view, rules].flat(4) as object[]) {
    if (member === null || (member as unknown) === false) continue;
    // This is a mistake, which the core words.
    if (Object(member) !== member) return prepare(rules);
    if (!branch.next.has(member)) branch.next.set(member, newBranch());
    branch = branch.next.get(member)!;
  }
  const key = JSON.stringify(mode);
  if (!branch.byMode.has(key)) branch.byMode.set(key, prepare(rules));
  return branch.byMode.get(key)!;
}
