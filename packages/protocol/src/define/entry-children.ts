import { kindOf } from "../contract/kind.js";
import type { Child } from "../contract/markers.js";
import { hasPlainPrototype } from "../values/objects.js";
import { ensure } from "../contract/rule-error.js";

/**
 * Checks a factory's `{ key?, value? }` argument, and gives the two children that run on each entry.
 * @example defineCombinator({ code: "mapOf", children: entryChildren("mapOf", rules), build })
 */
export function entryChildren(factory: string, rules: object): Child[] {
  ensure(
    hasPlainPrototype(rules) && !kindOf(rules) && Object.keys(rules).every((name) => /^(key|value)$/.test(name)),
    `Write ${factory}({ key?, value? }), with rules for each`,
  );
  // An `undefined` that was written out is a misspelt import, and the core says so.
  const { key, value } = { key: [], value: [], ...(rules as object) };
  return [
    { rules: key, part: true },
    { rules: value, part: true },
  ];
}
