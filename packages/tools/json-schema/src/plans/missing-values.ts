// Follows missing values through a list, for the schema of its output.
import type { ListPlan } from "@inv/protocol";
import { toJsonText } from "../schema/json-values.js";
import { mayFill, mayRemove } from "./changes.js";
import { metaOf } from "./plans.js";
import { isMissing, MISSING, tryConstant, tryOn } from "./trials.js";

type Missing = null | undefined;

/** A value that a member of the list puts in the place of a missing one. */
export interface Filling {
  readonly index: number;
  /** The value as JSON text, if it is known. */
  readonly json: string | undefined;
}

export interface Fate {
  /** Without the values that the same member may give for a present input too. */
  readonly fillings: readonly Filling[];
  /** The missing values that may come out of the list. */
  readonly missing: ReadonlySet<Missing>;
}

/** What becomes of a missing input. */
export function fateOfMissing(list: ListPlan): Fate {
  const kept: Missing[] = [];
  // The list as a whole knows more than its members, such as that it is partial.
  const undecided = MISSING.filter((value) => {
    const { passes, output } = tryOn(list, value);
    if (passes && isMissing(output)) kept.push(output);
    return passes === undefined || (passes && !isMissing(output));
  });
  const { fillings, missing } = follow(list, undecided, false);
  return { fillings, missing: new Set([...kept, ...missing]) };
}

/** What becomes of a present input that a member turns into a missing value. */
export const fateOfRemoved = (list: ListPlan): Fate => follow(list, [], true);

function follow(list: ListPlan, inputs: readonly Missing[], mayBePresent: boolean): Fate {
  const fillings: Filling[] = [];
  let missing = new Set(inputs);
  list.children.forEach((member, index) => {
    const next = new Set<Missing>(mayBePresent && mayRemove(member) ? MISSING : []);
    for (const value of missing) {
      const { passes, output, isMade } = member.seesMissing() ? tryOn(member, value) : { passes: true, output: value };
      if (passes === false) {
        // The check may wait for the end of an outer list, by when the value is filled in.
        if (list.defers) next.add(value);
      } else if (passes && isMissing(output)) next.add(output);
      else if (!mayFill(member)) next.add(value);
      else {
        mayBePresent = true;
        const json = passes && !isMade ? toJsonText(output) : undefined;
        // A factory may give `null`, and a rule that is not only for missing values may leave this one.
        const isSurelyFilled = passes && typeof metaOf(member)?.whenMissing === "function";
        if (json === undefined && !isSurelyFilled) next.add(null).add(member.sees === "only" ? null : undefined);
        const isNew = !fillings.some((filling) => filling.index === index && filling.json === json);
        if (isNew && !comesOutAnyway(list, index, json, output)) fillings.push({ index, json });
      }
    }
    missing = next;
  });
  return { fillings, missing };
}

function comesOutAnyway(list: ListPlan, index: number, json: string | undefined, value: unknown): boolean {
  const members = list.children.slice(0, index + 1);
  if (json === undefined) return members.every((member) => member.sees === "only");
  const { passes, output, isMade } = tryConstant(members, value);
  return !!passes && !isMade && toJsonText(output) === json;
}
