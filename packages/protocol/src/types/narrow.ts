type Primitive = string | number | bigint | boolean | symbol;

/** What is both `Current` and `T`, without the `string & unknown[]` that a plain intersection leaves behind. */
export type Narrow<Current, T> = unknown extends Current
  ? T
  : unknown extends T
    ? Current
    : Current extends T
      ? Current
      : Overlap<Current, T>;

type Overlap<Current, T> = T extends Current
  ? T
  : [Current, T] extends [Primitive, Primitive] | [object, object]
    ? Current & T
    : [keyof Current] extends ["~brand"]
      ? OnlyBranded<Current, T>
      : never;

/** A brand that came before any check looks like an object, but says nothing of what the value is. */
type OnlyBranded<Current, T> = "~brand" extends keyof Current ? T & Current : never;

/** `A | B`, or just `A` where that covers `B`. */
export type Widen<A, B> = [B] extends [A] ? A : A | B;

/** `any` is no knowledge. */
export type Known<T> = 0 extends 1 & T ? unknown : T;
