import type { FunctionRule, Loose, Marker, Rules } from "./rules.js";

/**
 * Stands in a parameter's union to tell a call in that place the type of the value. Nothing has this type. Callbacks
 * read it through `Takes`; with `"pipe"`, only a `pipe` does.
 * @example (rule: RulesFor<string> | Offers<string>) => ...
 */
export type Offers<In, To extends "callback" | "pipe" = "callback" | "pipe"> = {
  readonly [Reader in To as `~offered to a ${Reader}`]: [In];
};

// The first branch is never taken, but the compiler infers to it: so only an offer types a callback, and another rule
// in the same variable does not. The `Loose` member keeps rules that take different types assignable to each other.

/**
 * Joins the type of a rule that is made from a callback, so that `pipe` types the callback's parameter and checks it.
 * @example <In = Loose>(predicate: (value: In) => boolean): Validator & Takes<In>
 */
export type Takes<In> = [In, 0] extends [1, 1]
  ? { readonly "~offered to a callback": [In] }
  : unknown extends NoInfer<In>
    ? unknown
    : { readonly "~takes"?: ((value: NoInfer<In>) => void) | ((value: Loose) => void) };

/** The rules that can be given a value of this type: all but those whose callback declares another. */
export type RulesFor<In> =
  (Marker & { readonly "~takes"?: (value: In) => void }) | FunctionRule<In> | Exclude<Rules, Marker | FunctionRule>;
