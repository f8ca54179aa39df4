import { defineCombinator, objectMode, sameValue, type Build, type ObjectMode, type Rules } from "@inv/protocol";

const unlessAbsent: Build =
  ({ children }) =>
  (value: unknown, scope) =>
    value === undefined ? value : children[0]!.run(value, scope);

/**
 * Gives the rules for a key that moves from a literal in one mode to a literal in another. What the first said of the
 * key itself and of the levels below it still holds, while undeclared keys beside it are for the second to decide.
 */
export function keepingMode(from: ObjectMode, to: ObjectMode): (rules: Rules) => Rules {
  const mayBeAbsent = from.partial && !to.partial;
  const partial = from.partial === "deep" && to.partial !== "deep" ? "deep" : undefined;
  const extra = from.extraBelow === to.extraBelow ? undefined : from.extraBelow;
  if (!mayBeAbsent && !partial && !extra) return (rules) => rules;
  const objects = partial || extra ? objectMode({ partial, extra, extraBelow: extra }) : undefined;
  return (rules) =>
    defineCombinator({
      code: "extend",
      children: [{ rules, objects }],
      build: mayBeAbsent ? unlessAbsent : sameValue,
      jsonSchema: ([schema]) => schema,
    });
}
