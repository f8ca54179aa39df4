import type { ObjectMode } from "@inv/protocol";
import type { Path } from "../plans/plans.js";
import { referencesIn, referenceTo, indexOfReference } from "../schema/reference.js";
import { omit, type Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";

/** That a definition should go by a name. */
export interface Claim {
  readonly name: string;
  /** What the wrappers around the named rules make of their object literals. */
  readonly mode: ObjectMode;
  readonly path: Path;
}

/** Equal for modes that treat keys alike, and empty for the default one. */
export const keyOfMode = ({ extra, partial, declared, forParts }: ObjectMode): string =>
  extra || partial || declared || forParts ? JSON.stringify([extra, partial, declared, !!forParts]) : "";

/** The schemas that references stand for, by index. Most are written out in place in the end. */
export class Definitions {
  readonly schemas: Schema[] = [];
  readonly claims = new Map<number, Claim>();
  /** Those that must not be written out in place, for their size. */
  readonly large = new Set<number>();
  readonly #claimed = new Map<unknown, Map<string, number>>();

  /** Gives the index of a definition that is yet to be filled in, so that it can refer to itself. */
  reserve(): number {
    return this.schemas.push(true) - 1;
  }

  /** Rules that lead to recursion may be the very ones that recur, and then one definition serves for both. */
  shareable(present: Schema): Schema {
    return referencesIn(present).length ? referenceTo(this.schemas.push(present) - 1) : present;
  }

  /** A reference to the named definition of some rules, which are described the first time only. */
  named(rules: unknown, claim: Claim, describe: () => Schema): Schema {
    const indexes = this.#claimed.get(rules) ?? new Map<string, number>();
    this.#claimed.set(rules, indexes);
    const key = `${claim.name} ${keyOfMode(claim.mode)}`;
    let index = indexes.get(key);
    if (index === undefined) {
      indexes.set(key, (index = this.reserve()));
      this.claims.set(index, claim);
      this.schemas[index] = describe();
    }
    return referenceTo(index);
  }

  /** A schema simplified, with what its references say of the value itself. One that is not finished says nothing. */
  resolve(schema: Schema): Schema {
    const open = (each: Schema): Schema => {
      if (typeof each === "boolean") return each;
      const index = indexOfReference(each);
      const allOf = [...(each.allOf ?? []), ...(index === undefined ? [] : [this.schemas[index]])].map(open);
      return { ...omit(each, "$ref", "title", "description"), allOf, anyOf: each.anyOf?.map(open) };
    };
    return simplify(open(schema));
  }
}
