type Primitive = string | number | bigint | boolean | symbol;

/** What is both `Current` and `T`, without the `string & unknown[]` that a plain intersection leaves behind. */
export type Narrow<Current, T> = unknown extends Current
  ? T
  : unknown extends T
    ? Current
    : Current extends AnyFunction
      ? NarrowFunction<Current, T>
      : Current extends T
        ? Current
        : Overlap<Current, T>;

type AnyFunction = (...args: never[]) => unknown;

/** Whether nothing is known of a function but that it is one. */
type IsBare<F> = [F, keyof F] extends [(...args: unknown[]) => unknown, never]
  ? ((...args: unknown[]) => unknown) extends F
    ? F extends (...args: infer Args) => infer Result
      ? [unknown[], unknown] extends [Args, Result]
        ? true
        : false
      : false
    : false
  : false;

/** A bare function gives way to a signature. In an intersection it would be an overload that takes every call. */
type NarrowFunction<Current, T> = T extends AnyFunction | (abstract new (...args: never[]) => unknown)
  ? IsBare<Current> extends true
    ? T
    : IsBare<T> extends true
      ? Current
      : Both<Current, T>
  : Both<Current, T>;

type Both<Current, T> = Current extends T ? Current : Overlap<Current, T>;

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
