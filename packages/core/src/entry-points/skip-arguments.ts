import { kindOf, mistakeAt, type Loose, type Plan, type Rules, type Settings } from "@inv/protocol";
import { prepareVisiting } from "../prepare/prepare-visiting.js";
import { execute, openScope } from "../run/execute.js";
import { readOptions } from "./settings.js";

/** Gives the arguments with `undefined` in the place of each one that the caller left out. */
export type Skipper = (args: ArrayLike<unknown>) => ArrayLike<unknown>;

/** Lists may contain themselves, which is for the preparation to report. */
const MAX_NESTING = 8;

/** A list with no rule in the place of `skippable`; the same list if it has none. */
export function withoutSkippable(list: readonly Loose[], nesting = 0): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const entry = list[index];
    if (typeof entry !== "object" || !entry) continue;
    if (Array.isArray(entry)) {
      const inner = nesting < MAX_NESTING ? withoutSkippable(entry, nesting + 1) : entry;
      if (inner !== entry) (copy ??= [...list])[index] = inner;
    } else if (entry.skipsArgument === true && kindOf(entry)) (copy ??= [...list])[index] = null;
  }
  return copy ?? list;
}

/** `skippable` holds the indexes of the definitions that were marked, in order. */
export function skipperFor(
  definitions: readonly (readonly [string, ...Rules[]])[],
  skippable: readonly number[],
  names: readonly string[],
): Skipper {
  const isRequired = (index: number): boolean => {
    const [name, ...rules] = definitions[index] ?? [];
    return name !== undefined && refusesAbsence(name, rules);
  };
  for (const index of skippable) {
    if (isRequired(index)) mistakeAt([names[index]!], "A skippable argument cannot be required; give it a default");
  }
  const last = skippable.at(-1)!;
  let needed = definitions.length;
  while (needed > last && !isRequired(needed - 1)) needed--;
  if (needed <= last) {
    mistakeAt([names[last]!], "A required argument must come after a skippable one; add required, or drop skippable");
  }
  return (args) => {
    if (args.length >= needed) return args;
    const spread = Array.from(args);
    for (const index of skippable.slice(args.length - needed)) spread.splice(index, 0, undefined);
    return spread;
  };
}

const UNDECIDED = {};

/** Whether rules refuse `undefined` in every call. It finds out by a run that gives up before any code of a user's. */
function refusesAbsence(name: string, rules: Rules): boolean {
  const visit = (plan: Plan): void => {
    // The rules that a reference leads to may not be there yet.
    if (plan.kind === "combinator" && plan.resolve)
      Object.assign(plan, { seesMissing: () => false, run: (value: unknown) => value });
  };
  const call: Settings["call"] = (fn, value, scope, pure) => {
    if (!pure || fn.length > 1) throw UNDECIDED;
    return fn(value, scope);
  };
  // Under its name, so that a mistake in the rules is reported there.
  const list = prepareVisiting({ [name]: rules }, visit, 2).children[0]!.children[0]!;
  const scope = openScope({ ...readOptions(undefined), call }, 2);
  try {
    execute(list, undefined, scope);
  } catch (thrown) {
    if (thrown !== UNDECIDED) throw thrown;
  }
  return scope.errors.length > 0;
}
