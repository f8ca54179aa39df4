import { defineMarker } from "./define-marker.js";
import { ORIGINAL, refuseSpread } from "./refuse-spread.js";
import type { Build, CombinatorDefinition } from "../contract/markers.js";
import type { Effect, Loose, Rule } from "../types/rules.js";

export type Combinator<E extends Effect = { becomes: unknown }> = Rule<E> & CombinatorDefinition;

/**
 * Makes a staged combinator: its children are data that every view can read, and they are prepared once.
 * @example defineCombinator({ code: "listOf", message: "Must be a list", children: [{ rules, part: true }], build: eachItem })
 */
export function defineCombinator<E extends Effect = { becomes: unknown }>(
  definition: CombinatorDefinition,
): Combinator<E> {
  const marker: Loose = defineMarker("combinator", definition);
  // Of two combinators that are spread into one object, the second key is all that is sure to be left of the first.
  marker[ORIGINAL] = marker[Symbol.for(marker.code)] = marker;
  if (typeof marker.build === "function") marker.build = refusingSpreads(marker.build);
  return marker;
}

/** Every engine calls `build`, and so every one finds the mistake. */
function refusingSpreads(build: Build): Build {
  const refusing: Loose = (plan: Loose, site: Loose) => {
    refuseSpread(plan.rule);
    return build(plan, site);
  };
  refusing.flow = build.flow;
  return refusing;
}
