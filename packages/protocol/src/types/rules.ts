import type { Context } from "../contract/scope.js";

/** A value that users' callbacks may read without a cast, or annotate as they like. It never reaches an inferred type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

export type Missing = null | undefined;

/** Any marker, even one written by hand. An object literal is told apart by this: a number is no rule. */
export interface Marker {
  readonly version: number;
}

/** What a rule does to the inferred type. */
export interface Effect {
  /** A value that passes has this type. */
  is?: unknown;
  /** A value that is present is replaced by this. */
  becomes?: unknown;
  /** With `becomes`: what the value must be beforehand. */
  accepts?: unknown;
  /** With `becomes`: where earlier rules described the value, these go on from its type, and give the output's. */
  refines?: unknown;
  /** A value that is present stays, or is replaced by this. */
  mayBecome?: unknown;
  /** A missing value is replaced by this. */
  fills?: unknown;
  /** The type is intersected with this. */
  brand?: unknown;
  /** These missing values fail here. */
  refuses?: Missing;
  /** The value is not missing when the list ends. */
  required?: true;
  /** The value must pass these rules, but stays as it is. */
  checks?: unknown;
  /** The value goes through one of these. */
  branches?: readonly unknown[];
  /** With `branches`: they continue the outer list, so that a `required` among them holds at its end. */
  continues?: true;
  /** With `branches`: the types of a present output and input, where the branches alone do not tell them. */
  output?: unknown;
  input?: unknown;
}

/**
 * A marker with a known effect on the type. The phantom is invariant, or TypeScript would drop `isString` from
 * `[isString, minLength(2)]` as a subtype; and its key is a string, since a symbol differs between installed copies.
 */
export interface Rule<in out E> extends Marker {
  /** For types only. */
  readonly "~effect": (effect: E) => E;
}

export interface RuleObject {
  readonly [key: PropertyKey]: Rules;
}

export interface FunctionRule<In = Loose> {
  (value: In, context: Context): unknown;
  /** A factory has this, so that forgetting to call one does not compile. The compiler's error quotes the text. */
  readonly usage?: "Call the factory, as in arrayOf(rules)";
}

/**
 * A literal in a union, which TypeScript gives the others' keys as `key?: undefined`. The pattern matches every key;
 * unlike `string`, it leaves code that narrows `Rules` to a literal with a plain `RuleObject`.
 */
export interface RuleObjectInUnion {
  readonly [key: `${Loose}` | number | symbol]: Rules | undefined;
}

// With `readonly []` among the members, the compiler keeps the order of an array wherever rules are expected, as under
// `? :`, and its error is about the item that is wrong rather than about index signatures.

/** Anything that can stand where a rule is wanted. */
export type Rules =
  Marker | FunctionRule | readonly Rules[] | readonly [] | RuleObject | RuleObjectInUnion | null | false;
