import { defineMarker } from "./define-marker.js";
import type { CombinatorDefinition } from "../contract/markers.js";
import type { Effect, Rule } from "../types/rules.js";

export type Combinator<E extends Effect = { becomes: unknown }> = Rule<E> & CombinatorDefinition;

/**
 * Makes a staged combinator: its children are data that every view can read, and they are prepared once.
 * @example defineCombinator({ code: "listOf", message: "Must be a list", children: [{ rules, part: true }], build: eachItem })
 */
export function defineCombinator<E extends Effect = { becomes: unknown }>(
  definition: CombinatorDefinition,
): Combinator<E> {
  return defineMarker("combinator", definition);
}
