// What differs from a release on purpose. Anything else that differs is a break.

/** One line of programs/observe-views.js. */
export interface Observation {
  readonly view: string;
  /** The rules, as text. */
  readonly rules: string;
  readonly found: unknown;
}

/** Text that the examples of a release show, and its wording today. */
export const REWORDED: readonly [released: string, today: string][] = [
  ["Too many errors (limit 2)", "Too many errors: checking stopped after 2; mend these, or raise maxErrors"],
  ["to leave it out\n", "to leave it out, or { exact: false } for what a client should send\n"],
];

/** Wrong results of a release that have been corrected, each with a test for the differences that it explains. */
export const CORRECTED: Readonly<Record<string, (then: Observation, now: Observation) => boolean>> = {
  "Field states ignored a key that another rule declares": ({ view, rules }) =>
    view === "fieldStates" && /\b(variant|either|allOf|not|list|when|withMessage)\(/.test(rules),
  "The schema of a variant had a type beside its branches, and its tag was not required in each": ({ view, rules }) =>
    view === "toJsonSchema" && rules.includes("variant("),
  "A rule that was left out of a schema took its types with it": ({ view, rules }) =>
    view === "toJsonSchema" && /\b(lessThan|parseJson|toNumber|toNumberIn)\b/.test(rules),
  "A reference stood beside keywords that made it needless": ({ view, found }) =>
    view === "toJsonSchema" && /"\$ref":"[^"]*","type"/.test(JSON.stringify(found)),
  "A schema had the default of a child, or one that it refused": (then, now) =>
    then.view === "toJsonSchema" && withoutDefaults(then) === withoutDefaults(now),
};

const withoutDefaults = ({ found }: Observation): string =>
  JSON.stringify(found, (key, value: unknown) => (key === "default" ? undefined : value));
