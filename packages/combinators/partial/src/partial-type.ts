import type { Combinator, Infer, InferInput } from "@inv/protocol";

/** What `partial` makes. */
export interface PartialRule<R, Deep extends boolean> extends Combinator<{
  branches: [R];
  output: Partially<Infer<R>, Deep>;
  input: Partially<InferInput<R>, Deep>;
}> {
  /** For types only. */
  readonly "~rewrap"?: AsPartial<Deep>;
}

interface AsPartial<Deep extends boolean> {
  readonly partial: true extends Deep ? "deep" : true;
  readonly rules: unknown;
  readonly wrapped: PartialRule<this["rules"], Deep>;
}

/**
 * `T` with optional properties: its own, or with `Deep` those at every level. An instance with methods, such as a
 * date, came from no object literal, and so stays whole.
 */
export type Partially<T, Deep extends boolean> = T extends readonly unknown[]
  ? { [I in keyof T]: Below<T[I], Deep> }
  : T extends Map<infer Key, infer Value>
    ? Map<Below<Key, Deep>, Below<Value, Deep>>
    : T extends Set<infer Item>
      ? Set<Below<Item, Deep>>
      : IsData<T> extends true
        ? string extends keyof T
          ? { [K in keyof T]: Below<T[K], Deep> }
          : { [K in keyof T]?: Below<T[K], Deep> | undefined }
        : T;

type Below<T, Deep extends boolean> = true extends Deep ? Partially<T, true> : T;

type Method = (...args: never[]) => unknown;

type IsData<T> = T extends Method | string | number | bigint | boolean | symbol
  ? false
  : T extends Record<string, unknown>
    ? true
    : T extends object
      ? [Extract<T[keyof T], Method>] extends [never]
        ? true
        : false
      : false;
