import type { Marker, Plain, Rule } from "@inv/protocol";

/**
 * A leaf of `fields`. Its value is `unknown`, since a field can go unchecked, as it does after a limit is reached.
 * @example const message: string | undefined = fields.name.error
 */
export type FieldState =
  | { readonly value: unknown; readonly error?: undefined; readonly isRequired: boolean; readonly warning?: string }
  | { readonly error: string; readonly value?: undefined; readonly isRequired: boolean; readonly warning?: string };

/**
 * The type of `fields` for some rules. What depends on the model, such as an item or a branch, is optional.
 * @example Fields<{ name: typeof isString }> // { readonly name: FieldState }
 */
export type Fields<R> = Build<Sources<R, true>>;

/** An object literal among the rules of a field, which does or does not always apply. */
interface Literal<Shape, Always> {
  literal: Shape;
  always: Always;
}

/** A combinator whose children the types do not show. Only the types that it takes and gives are known. */
interface Opaque<T> {
  type: T;
}

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** All that may give a field parts, as a union. A leaf has none. Of a union of rules, no member is certain. */
type Sources<R, Always> = SourcesOfEach<R, true extends IsUnion<R> ? false : Always>;

type SourcesOfEach<R, Always> = unknown extends R
  ? Opaque<unknown>
  : R extends readonly unknown[]
    ? R[] extends R
      ? Opaque<unknown>
      : { [I in keyof R]: Sources<R[I], Always> }[number]
    : R extends Marker
      ? MarkerSources<R, Always>
      : R extends null | false | undefined | ((...args: never[]) => unknown)
        ? never
        : string extends keyof R
          ? Opaque<unknown>
          : Literal<R, Always>;

type MarkerSources<M, Always> = M extends { children: unknown } | { try: unknown }
  ? M extends Rule<infer E>
    ? EffectSources<E, Always>
    : Opaque<unknown>
  : M extends { test: unknown }
    ? never
    : M extends Rule<infer E>
      ? EffectSources<E, Always>
      : Opaque<unknown>;

type EffectSources<E, Always> = E extends { branches: infer Branches extends readonly unknown[] }
  ? Sources<Branches, Branches["length"] extends 1 ? Always : false>
  : E extends { becomes: infer Output }
    ? TypeSources<Output> | (E extends { accepts: infer Input } ? TypeSources<Input> : never)
    : E extends { fills: unknown } | { mayBecome: unknown } | { brand: unknown }
      ? never
      : Opaque<unknown>;

type Scalar = string | number | bigint | boolean | symbol | null | undefined | Date;

type TypeSources<T> = unknown extends T ? Opaque<unknown> : T extends Scalar ? never : Opaque<T>;

type Items<Item> = { [name: `item${number}`]: Item };

/** The parts of a value, under the names of their fields. */
type PartsOf<T> = unknown extends T
  ? Record<string, unknown>
  : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Items<Item>
    : T extends ReadonlyMap<unknown, infer Item>
      ? Record<string, Item>
      : T;

type Names<S> =
  S extends Literal<infer Shape, unknown> ? keyof Shape : S extends Opaque<infer T> ? keyof PartsOf<T> : never;

type CertainNames<S> =
  S extends Literal<infer Shape, true>
    ? { [K in keyof Shape]-?: undefined extends Shape[K] ? never : K }[keyof Shape]
    : never;

type Below<S, Name> =
  S extends Literal<infer Shape, infer Always>
    ? Name extends keyof Shape
      ? Sources<Shape[Name], Always>
      : never
    : S extends Opaque<infer T>
      ? Name extends keyof PartsOf<T>
        ? TypeSources<PartsOf<T>[Name]>
        : never
      : never;

type Build<S> = [S] extends [never]
  ? FieldState
  : string extends Names<S>
    ? AnyField
    : Plain<
        { readonly [K in CertainNames<S>]: Build<Below<S, K>> } & {
          readonly [K in Exclude<Names<S> | LeafNames<S>, CertainNames<S>>]?:
            (K extends Names<S> ? Build<Below<S, K>> : never) | (K extends LeafNames<S> ? FieldState[K] : never);
        }
      >;

/** A field whose parts are not certain may turn out to be a leaf. */
type LeafNames<S> = [Extract<S, Literal<unknown, true>>] extends [never] ? keyof FieldState : never;

/**
 * A field that may be a leaf, or have parts of any name.
 * @example const message = fields.scores.alice?.error
 */
export type AnyField = Partial<FieldState> & { readonly [name: string]: AnyField | undefined };
