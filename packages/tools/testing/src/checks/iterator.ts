import { tryValidateAsync } from "@inv/async";
import { formatPath, KIND, kindOf } from "@inv/protocol";
import type { Build, Child, CombinatorDefinition, Loose, Options, Rules } from "@inv/protocol";
import type { Engine } from "../engines.js";
import { describeOutcome, outcomeOf, type Outcome } from "../outcome.js";
import { isSameStructure } from "../structure.js";

const MEND = "read it once, through scope.call(read, value) or in a transform that comes first";

/** Whether reading a value uses it up. */
export const isIterator = (value: Loose): value is IterableIterator<unknown> =>
  typeof value?.next === "function" && typeof value[Symbol.iterator] === "function";

export function* iteratorOf(items: readonly unknown[]): Generator<unknown> {
  yield* items;
}

const pause = async (): Promise<void> => {};

/** The same rules, but whatever a combinator among them runs must wait first, so an async run repeats its step. */
function withPauses(rules: Loose): Rules {
  if (Array.isArray(rules)) return rules.map(withPauses);
  if (kindOf(rules) !== "combinator") return rules;
  const { children, build } = rules as CombinatorDefinition;
  const paused: Build = (plan, site) =>
    build(plan, { ...site, prepare: (inner, isPart) => site.prepare([pause, inner], isPart) });
  return {
    // A marker of its own, since one that was spread and given other children is taken for a mistake.
    ...Object.fromEntries(Object.entries(rules as object)),
    [KIND]: "combinator",
    children: children.map((child): Child => ({ ...child, rules: [pause, withPauses(child.rules)] })),
    build: Object.assign(paused, build),
  } as Loose;
}

/** What two runs on two iterators of the same items must have in common. */
function essenceOf(outcome: Outcome, input: unknown): unknown {
  if (outcome.ok === undefined) return "throws";
  if (!outcome.ok) return outcome.errors.map(({ code, path }) => `${code} ${formatPath(path)}`);
  // A lazy output cannot be compared without using it up.
  return outcome.value === input || isIterator(outcome.value) ? "an iterator" : { value: outcome.value };
}

/** A rule that reads an iterator must find in every engine what it finds in one that can be read again and again. */
export async function checkIterator(
  rule: Rules,
  items: readonly unknown[],
  engines: readonly [name: string, run: Engine][],
  options: Options | undefined,
): Promise<string[]> {
  let isRead = false;
  const open = (): Generator<unknown> => ((isRead = true), iteratorOf(items));
  let opened: Iterator<unknown> | undefined;
  const patient = Object.assign(iteratorOf([]), { [Symbol.iterator]: open, next: () => (opened ??= open()).next() });
  const expected = await outcomeOf(() => engines[0]![1](patient));
  if (!isRead || expected.ok === undefined) return [];

  const waiting: Engine = (value) => tryValidateAsync(value, withPauses(rule), options);
  for (const [name, run] of [...engines, ["an async run in which the rules inside it wait", waiting] as const]) {
    const iterator = iteratorOf(items);
    const found = await outcomeOf(() => run(iterator, iteratorOf(items)));
    if (isSameStructure(essenceOf(found, iterator), essenceOf(expected, patient))) continue;
    const what = found.ok && expected.ok ? "gives another output" : describeOutcome(found);
    return [`as an iterator it is read more than once, so ${name} ${what}; ${MEND}`];
  }
  return [];
}
