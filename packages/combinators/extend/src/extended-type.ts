import type { Marker, Plain, Rule, Rules } from "@inv/protocol";
import type { LiteralOf, Reshaped } from "@inv/reshape";

/** The rules that `extend` gives. */
export type Extended<Shape, More> = Rules extends More
  ? Rules
  : [LiteralOf<More>] extends [never]
    ? Rules
    : Reshaped<Shape, Merged<LiteralOf<Shape>, KeysOf<LiteralOf<More>, PartialIn<More>>>>;

type Merged<First, Second> = First extends unknown
  ? Second extends unknown
    ? Plain<Omit<First, keyof Second> & Second>
    : never
  : never;

interface Repartial {
  readonly partial: true | "deep";
}

/** The `"~rewrap"` of each wrapper that makes the literal of a shape partial. */
type PartialIn<Shape> = Shape extends readonly unknown[]
  ? PartialIn<Shape[number]>
  : Shape extends Marker
    ? Shape extends Rule<infer E>
      ? E extends { branches: readonly [infer Inner] }
        ? PartialIn<Inner> | ("~rewrap" extends keyof Shape ? Extract<Shape["~rewrap"], Repartial> : never)
        : never
      : never
    : never;

type Absent = Rule<{ is: never; refuses: null }>;

type KeysOf<Literal, Wrapper> = [Wrapper] extends [never]
  ? Literal
  : { [K in keyof Literal]: Rule<{ branches: [Below<Literal[K], Extract<Wrapper, { partial: "deep" }>>, Absent] }> };

type Below<R, Deep> = [Deep] extends [never]
  ? R
  : Deep & { readonly rules: R } extends { readonly wrapped: infer Wrapped }
    ? Wrapped
    : never;
