import { acceptThrown, defineCombinator } from "@inv/protocol";
import type { Notes, Scope, Site, Step, UserFunction } from "@inv/protocol";

interface KeyNotes extends Notes {
  readonly keys: unknown[];
}

/** Gives the key of each item, or nothing if one of them failed. A missing item is its own key. */
export type KeyReader = (items: readonly unknown[], scope: Scope) => unknown[] | undefined;

const copyOf = (items: readonly unknown[]): unknown[] => [...items];

/**
 * Runs `by` as a rule on each item, so that its calls wait side by side in an async run. The rule leaves the key in
 * the notes, since views take what a rule returns for the item's output.
 */
export function keyReader(by: UserFunction, site: Site): KeyReader {
  const noteKey: Step = (item: unknown, scope) => {
    try {
      (scope.notes as KeyNotes).keys[scope.key as number] = scope.call(by, item);
      return item;
    } catch (thrown) {
      return acceptThrown(thrown, item, scope);
    }
  };
  const plan = site.prepare(defineCombinator({ code: "uniqueItems", children: [], build: () => noteKey }), true);

  return (items, scope) => {
    const before = scope.errors.length;
    // Through `call`, so that an async run gets the same array each time it comes back to this step.
    const notes: KeyNotes = { ...scope.notes, keys: scope.call(copyOf, items) as unknown[] };
    const inner = scope.enter(items);
    inner.notes = notes;
    for (let index = 0; index < items.length; index++) {
      inner.key = index;
      plan.run(items[index], inner);
    }
    return scope.errors.length > before ? undefined : notes.keys;
  };
}
