import type { Combinator, Infer, Marker, Rule, Rules } from "@inv/protocol";

type NoLiteral = null | false | undefined | ((...args: never[]) => unknown);

/** The object literal of a shape, or `never` if TypeScript sees none. */
export type LiteralOf<Shape> = Rules extends Shape
  ? Record<string | symbol, Rules>
  : Shape extends readonly unknown[]
    ? LiteralOf<Shape[number]>
    : Shape extends Marker
      ? Shape extends Rule<infer E>
        ? E extends { branches: readonly [infer Inner] }
          ? LiteralOf<Inner>
          : never
        : never
      : Shape extends NoLiteral
        ? never
        : Shape;

/** A shape with `Literal` in place of its own object literal. Of one whose literal TypeScript cannot see, nothing is known. */
export type Reshaped<Shape, Literal> = [LiteralOf<Shape>] extends [never] ? Rules : Replace<Shape, Literal>;

type Replace<R, Literal> = Rules extends R
  ? Rules
  : R extends readonly unknown[]
    ? { [I in keyof R]: Replace<R[I], Literal> }
    : [LiteralOf<R>] extends [never]
      ? R
      : R extends Marker
        ? R extends Rule<infer E extends { branches: readonly [unknown] }>
          ? Rewrap<R, E, Replace<E["branches"][0], Literal>>
          : never
        : Literal;

/**
 * A wrapper around other rules. One that states an `output` or an `input` tells how to work them out anew with its
 * `"~rewrap"`: an interface whose `wrapped` is the wrapper around `this["rules"]`.
 */
type Rewrap<Wrapper, E extends { branches: readonly [unknown] }, Inner> = "~rewrap" extends keyof Wrapper
  ? NonNullable<Wrapper["~rewrap"]> & { readonly rules: Inner } extends { readonly wrapped: infer Wrapped }
    ? Wrapped
    : never
  : Combinator<{
      [K in keyof E]: K extends "branches"
        ? [Inner]
        : K extends "output"
          ? OutputOf<E[K], Infer<E["branches"][0]>, Infer<Inner>>
          : K extends "input"
            ? unknown
            : E[K];
    }>;

/** An output that was just that of the rules inside stays so. */
type OutputOf<Stated, Before, After> = [Stated, Before] extends [Before, Stated] ? After : unknown;

/** A key that a shape declares. */
export type ShapeKey<Shape> = [LiteralOf<Shape>] extends [never] ? PropertyKey : keyof LiteralOf<Shape>;

/**
 * A shape with only the listed keys, or with only the others. A key that may or may not be listed, as in an array that
 * is no tuple, may or may not be checked, so nothing is known of it.
 */
export type KeptKeys<Shape, List extends readonly PropertyKey[], KeepsListed> = Reshaped<
  Shape,
  Filtered<LiteralOf<Shape>, KeepsListed extends true ? SurelyIn<List> : Exclude<keyof LiteralOf<Shape>, List[number]>>
>;

type Filtered<Literal, Keys> = Literal extends unknown
  ? { [K in keyof Literal as K extends Keys ? K : never]: Literal[K] }
  : never;

type SurelyIn<List extends readonly PropertyKey[]> = number extends List["length"]
  ? never
  : { [I in keyof List]: Single<List[I]> }[number];

type Single<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? Key : never) : never;
