import type { Combinator, Rule, Rules } from "@inv/protocol";

/** Each is a list of its own, so a `required` in it is judged when it ends. */
type Separate<Branches extends readonly unknown[]> = { [I in keyof Branches]: Rule<{ branches: [Branches[I]] }> };

/** The `"~rewrap"` of a wrapper that strips, and `false` for any other rules. */
type StripOf<R> = R extends unknown
  ? "~rewrap" extends keyof R
    ? NonNullable<R["~rewrap"]> extends { readonly strips: true }
      ? NonNullable<R["~rewrap"]>
      : false
    : false
  : never;

type Unwrapped<Branches extends readonly unknown[]> = {
  [I in keyof Branches]: Branches[I] extends Rule<infer E>
    ? E extends { branches: readonly [infer Inner] }
      ? Rule<{ branches: [Inner] }>
      : never
    : never;
};

/** Branches that all strip are as their rules would be in a row, under one wrapper. */
type Joined<Branches extends readonly unknown[]> = Branches extends readonly [unknown, unknown, ...unknown[]]
  ? false extends StripOf<Branches[number]>
    ? Separate<Branches>
    : StripOf<Branches[0]> & { readonly rules: Unwrapped<Branches> } extends { readonly wrapped: infer Wrapped }
      ? Wrapped
      : never
  : Separate<Branches>;

export interface AllOf {
  readonly usage: string;
  <const Branches extends readonly Rules[]>(branches: Branches): Combinator<{ branches: [Joined<Branches>] }>;
}
