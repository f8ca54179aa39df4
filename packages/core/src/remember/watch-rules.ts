import type { Rules } from "@inv/protocol";
import { isUnchanged, takeSnapshot } from "./snapshot.js";

/**
 * For a view that keeps a plan between calls: gives a function that says whether some sound rules still are as they
 * were. There is none for rules that hold an easy combinator, since nobody can tell what it will apply.
 */
export function watchRules(rules: Rules): (() => boolean) | undefined {
  const snapshot = takeSnapshot(rules);
  if (!snapshot) return undefined;
  const literals: object[] = [];
  for (let at = 0; at < snapshot.literals.length; at = snapshot.literals[at + 1]) literals.push(snapshot.literals[at]);
  const counts = literals.map((literal) => Object.getOwnPropertySymbols(literal).length);
  return () =>
    isUnchanged(snapshot) &&
    literals.every((literal, index) => Object.getOwnPropertySymbols(literal).length === counts[index]);
}
