import { defineCombinator, ensure, kindOf, refuseSpread } from "@inv/protocol";
import type { Child, CombinatorDefinition, Loose, ObjectMode, RuleObject, Rules } from "@inv/protocol";
import { waysToLiterals, type Way } from "./find-literal.js";

/** A shape, taken apart. */
export interface ShapeParts {
  readonly literal: RuleObject;
  /** The keys of the literal, symbols too. */
  readonly keys: readonly (string | symbol)[];
  /** What its own wrappers make of the literal's keys. */
  readonly mode: ObjectMode;
  /** The combinators around the literal, from the outside in. */
  readonly wrappers: readonly CombinatorDefinition[];
  /** The rules that stand beside the literal, or beside a wrapper, in a list. */
  readonly others: readonly Loose[];
}

/**
 * Gives the shape with another object literal in place of its own. `usage` names the argument in a `RuleError`.
 * @example reshape(user, "The shape of lock(shape)", ({ literal }) => ({ ...literal, id: forbidden }))
 */
export function reshape(shape: Rules, usage: string, change: (parts: ShapeParts) => RuleObject): Rules {
  const [way, second] = waysToLiterals(shape);
  ensure(
    way,
    `${usage} must be an object literal: alone, in a list, or under wrappers such as partial; for a union or lazy, use it on the rules inside`,
  );
  ensure(!second, `${usage} must have one object literal, but has several; join them with extend(first, second)`);
  return rebuilt(shape, way, change(partsOf(shape, way)));
}

function partsOf(rules: Loose, way: Way): ShapeParts {
  const wrappers: CombinatorDefinition[] = [];
  const others: unknown[] = [];
  let mode: ObjectMode = {};
  for (const at of way) {
    if (Array.isArray(rules)) {
      others.push(...rules.filter((_, index) => index !== at).flat(Infinity));
      rules = rules[at];
      continue;
    }
    // The new wrapper would no longer show it.
    refuseSpread(rules);
    wrappers.push(rules);
    const child: Child = rules.children[at];
    mode = child.objects?.(mode) ?? mode;
    rules = child.rules;
  }
  const keys = [...Object.keys(rules), ...Object.getOwnPropertySymbols(rules)];
  return { literal: rules, keys, mode, wrappers, others: others.filter((rule) => rule !== null && rule !== false) };
}

function rebuilt(rules: Loose, [at, ...below]: Way, literal: RuleObject): Rules {
  if (at === undefined) return literal;
  if (Array.isArray(rules)) {
    return Array.from(rules, (entry, index) => (index === at ? rebuilt(entry, below, literal) : unnamed(entry)));
  }
  const children = (rules as CombinatorDefinition).children.map((child, index) =>
    index === at ? { ...child, rules: rebuilt(child.rules, below, literal) } : child,
  );
  return defineCombinator({ ...asRule(unnamed(rules)), children });
}

/** An `id` names one schema, and the new shape is another. */
function unnamed(rule: Loose): Loose {
  if (Array.isArray(rule)) return rule.map(unnamed);
  return kindOf(rule) && rule.meta?.id !== undefined ? { ...rule, meta: { ...rule.meta, id: undefined } } : rule;
}

/** What a prepared validator or a Standard Schema has besides being a rule. All of it is for the old shape. */
const PREPARED = ["rules", "options", "validate", "try", "test", "compiled", "~standard"];

const asRule = (marker: object): CombinatorDefinition =>
  Object.fromEntries(Object.entries(marker).filter(([name]) => !PREPARED.includes(name))) as never;
