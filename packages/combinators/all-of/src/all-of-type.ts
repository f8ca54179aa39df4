import type { Combinator, Marker, Rule, Rules } from "@inv/protocol";

/** Each is a list of its own, so a `required` in it is judged when it ends. */
type Separate<Branches extends readonly unknown[]> = { [I in keyof Branches]: Rule<{ branches: [Branches[I]] }> };

type Stripping = Marker & { readonly "~rewrap"?: { readonly strips: true } };

type AreStripping<Branches extends readonly unknown[]> = {
  [I in keyof Branches]: "~rewrap" extends keyof Branches[I] ? Stripping : never;
};

type Unwrapped<Branches extends readonly unknown[]> = {
  [I in keyof Branches]: Branches[I] extends Rule<infer E>
    ? E extends { branches: readonly [infer Inner] }
      ? Rule<{ branches: [Inner] }>
      : never
    : never;
};

/** Branches that all strip are as their rules would be in a row, under one wrapper. */
type Joined<Branches extends readonly [Stripping, ...unknown[]]> = NonNullable<Branches[0]["~rewrap"]> & {
  readonly rules: Unwrapped<Branches>;
} extends { readonly wrapped: infer Wrapped }
  ? Wrapped
  : never;

export interface AllOf {
  readonly usage: string;
  <const Branches extends readonly [Stripping, Stripping, ...Stripping[]]>(
    branches: Branches & NoInfer<AreStripping<Branches>>,
  ): Joined<Branches>;
  <const Branches extends readonly Rules[]>(branches: Branches): Combinator<{ branches: [Separate<Branches>] }>;
}
