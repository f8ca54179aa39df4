import { indexOfReference, referencesIn, referenceTo, replaceReferences } from "./reference.js";
import type { Keywords, Schema } from "./schema.js";
import { simplify } from "./simplify.js";

export interface Document {
  readonly root: Schema;
  /** The definitions that recursion needs, by the index that references hold. */
  readonly definitions: ReadonlyMap<number, Schema>;
}

/** Makes one of definitions that are alike, and writes out in place those that recursion can do without. */
export function foldDefinitions(root: Schema, all: readonly Schema[]): Document {
  const simplified = all.map((schema) => simplify(schema));
  const standsFor = findAlike(simplified);
  const redirect = (schema: Schema): Schema => replaceReferences(schema, (index) => referenceTo(standsFor[index]!));
  const bodies = simplified.map(redirect);
  root = redirect(root);

  const named = findNamed(root, bodies);
  const expand = (schema: Schema): Schema =>
    replaceReferences(schema, (index) => (named.has(index) ? referenceTo(index) : expand(bodies[index]!)));
  const finish = (schema: Schema): Schema => simplify(expand(schema));

  root = finish(root);
  const definitions = new Map<number, Schema>();
  const wanted = new Set(referencesIn(root));
  for (const index of wanted) {
    definitions.set(index, finish(bodies[index]!));
    for (const next of referencesIn(definitions.get(index)!)) wanted.add(next);
  }
  return { root, definitions };
}

/** For each definition, the first that means the same. All start out alike, and are split until none differ. */
function findAlike(definitions: readonly Schema[]): number[] {
  const follow = (index: number): number => {
    const schema = definitions[index]!;
    const next = typeof schema === "object" && Object.keys(schema).length === 1 ? indexOfReference(schema) : undefined;
    return next === undefined ? index : follow(next);
  };
  const targets = definitions.map((_, index) => follow(index));
  let standsFor = targets.map(() => 0);
  for (let count = 0; ;) {
    const firsts = new Map<string, number>();
    const previous = standsFor;
    standsFor = targets.map((target) => {
      const text = JSON.stringify(replaceReferences(definitions[target]!, (index) => referenceTo(previous[index]!)));
      if (!firsts.has(text)) firsts.set(text, target);
      return firsts.get(text)!;
    });
    if (firsts.size === count) return standsFor;
    count = firsts.size;
  }
}

/** The definitions at which a cycle closes, and those that lead to a cycle and are too big to write twice. */
function findNamed(root: Schema, bodies: readonly Schema[]): Set<number> {
  const named = new Set<number>();
  const states = new Map<number, "open" | "recursive" | "finite">();
  const isBig = (body: Schema): boolean => referencesIn(body).length > 1 || !!(body as Keywords).properties;
  const visit = (index: number): boolean => {
    const state = states.get(index);
    if (!state) {
      states.set(index, "open");
      states.set(index, referencesIn(bodies[index]!).map(visit).includes(true) ? "recursive" : "finite");
    } else if (state === "open" || (state === "recursive" && isBig(bodies[index]!))) named.add(index);
    return states.get(index) !== "finite";
  };
  referencesIn(root).forEach(visit);
  return named;
}
