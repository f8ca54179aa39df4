import { describeValue, mistakeAt } from "@inv/protocol";
import { keyOfMode, type Claim } from "../describe/definitions.js";

/**
 * Gives each name to one definition. A wrapper around named rules may change their schema, which is no mistake: the
 * name goes to the rules as they were written, or failing that to the first use that is not partial.
 */
export function settleClaims(claims: ReadonlyMap<number, Claim>, standsFor: readonly number[]): Map<number, Claim> {
  const firsts = new Map<string, number>();
  const winners = new Map<string, [number, Claim]>();
  for (const [claimant, claim] of claims) {
    const { name, mode, path } = claim;
    const index = standsFor[claimant]!;
    const key = `${name} ${keyOfMode(mode)}`;
    if ((firsts.get(key) ?? index) !== index) {
      mistakeAt(path, `The id ${describeValue(name)} names two different schemas; give each an id of its own`);
    }
    firsts.set(key, index);
    if (!keyOfMode(mode) || (!mode.partial && !winners.has(name))) winners.set(name, [index, claim]);
  }
  return new Map(winners.values());
}
