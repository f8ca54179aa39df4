import type { Combinator, Infer, Marker, Plain, Rule } from "@inv/protocol";

/** What `stripExtraProperties` makes. */
export interface StrippingRule<R> extends Combinator<{ branches: [R]; output: Stripped<R> }> {
  /** For types only. */
  readonly "~rewrap"?: Restrip;
}

interface Restrip {
  readonly strips: true;
  readonly rules: unknown;
  readonly wrapped: StrippingRule<this["rules"]>;
}

/** The output of rules whose literals strip. Of two in a row, one that declares no further key drops the others. */
export type Stripped<R> =
  Members<R> extends readonly [...infer Init, infer Last]
    ? unknown extends Infer<Init>
      ? Infer<R>
      : Narrowed<Infer<[Rule<{ becomes: Stripped<Init> }>, Last]>, AnyKeyOf<Stripped<Init>>, KeysIn<Last>>
    : Infer<R>;

/** A branch of `allOf`. It exists only as a type, so unlike a real rule it has no code. */
type Branch = Marker & { readonly code?: never };

type Inside<R> = R extends Rule<infer E> ? (E extends { branches: readonly [infer Inner] } ? Inner : R) : R;

/** The rules that run in a row: those of a list, or the branches of an `allOf`. */
type Members<R> = R extends Marker ? (Inside<R> extends readonly Branch[] ? Inside<R> : R) : R;

type KeysIn<R> = R extends readonly unknown[]
  ? KeysIn<R[number]>
  : R extends Marker
    ? R extends Branch
      ? Inside<R> extends Branch
        ? never
        : KeysIn<Inside<R>>
      : never
    : R extends Record<string, unknown>
      ? [keyof R]
      : never;

type AnyKeyOf<T> = T extends object ? keyof T : never;

type Narrowed<T, Before, Declared extends [unknown]> = [Declared] extends [never]
  ? T
  : [Declared[0]] extends [Before]
    ? T extends object
      ? Plain<Pick<T, keyof T & Declared[0]>>
      : T
    : T;
