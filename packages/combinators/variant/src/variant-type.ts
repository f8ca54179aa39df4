import type { Infer, InferInput, Plain, Rule, Rules, ValidationError } from "@inv/protocol";

type Tagged<Key extends string, Tag, T> = unknown extends T
  ? Plain<Record<Key, Tag>>
  : T extends Record<string, unknown>
    ? Plain<Record<Key, Tag> & Omit<T, Key>>
    : NonNullable<T>;

/** `true` if a user's function among the rules may put another value in the object's place. */
type Replaces<R> = Rules extends R
  ? never
  : R extends readonly unknown[]
    ? Replaces<R[number]>
    : R extends Rule<infer E>
      ? EffectReplaces<E>
      : R extends (...args: never[]) => infer Result
        ? IsNewValue<Awaited<Result>>
        : never;

/** A rule that names what it `accepts`, as `lazy` and `anyProperty` do, checks the object and leaves the tag in it. */
type EffectReplaces<E> = E extends { branches: infer Branches }
  ? Replaces<Branches>
  : E extends { accepts: unknown }
    ? never
    : E extends { becomes: infer T } | { mayBecome: infer T }
      ? IsNewValue<T>
      : never;

type IsNewValue<T> = T extends void | null | ValidationError | { "~newValue": [never] } ? never : true;

type Output<Key extends string, Tag, R> = true extends Replaces<R> ? Present<Infer<R>> : Tagged<Key, Tag, Infer<R>>;

type Present<T> = unknown extends T ? unknown : NonNullable<T>;

type WithTag<Key extends string, Tag, R> =
  true extends Replaces<R> ? R : [R, Record<Key, [Rule<{ required: true }>, Rule<{ becomes: Tag }>]>];

/** The effect of a union of `[tag, rules]`. As a conditional type it leaves no name for a user's declarations to import. */
export type CasesEffect<Key extends string, Case> = Key extends unknown
  ? {
      becomes: Case extends readonly [infer Tag, infer R] ? Output<Key, Tag, R> : never;
      accepts: Case extends readonly [infer Tag, infer R] ? Tagged<Key, Tag, InferInput<R>> : never;
      refines: Case extends readonly [infer Tag, infer R] ? WithTag<Key, Tag, R> : never;
    }
  : never;

type Dropped = null | false | undefined;

type Kept<R> = Rules extends R ? R : Exclude<R, Dropped>;

type CasesOf<Branches> = {
  [Tag in keyof Branches]-?: Branches[Tag] extends Dropped
    ? never
    : [`${Tag & (string | number)}`, Kept<Branches[Tag]>];
}[keyof Branches];

export type VariantEffect<Key extends string, Branches> = CasesEffect<Key, CasesOf<Branches>>;
