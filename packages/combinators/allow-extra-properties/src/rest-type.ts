import type { Combinator, Infer, InferInput } from "@inv/protocol";

/** An object whose other keys hold `Rest`. Whatever is no object stays as it is. */
export type WithRest<T, Rest> = T extends readonly unknown[] ? T : T extends object ? T & { [key: string]: Rest } : T;

/** A value can be written for it only if the index signature covers the declared keys too. */
type TakingRest<T, Rest> = T extends readonly unknown[]
  ? T
  : T extends object
    ? T & { [key: string]: Rest | T[keyof T] }
    : T;

/** What `allowExtraProperties` makes when it is given a `rest`. */
export interface RestRule<R, Rest> extends Combinator<{
  branches: [R];
  output: WithRest<Infer<R>, Infer<Rest>>;
  input: TakingRest<InferInput<R>, InferInput<Rest>>;
}> {
  /** For types only. */
  readonly "~rewrap"?: WithSameRest<Rest>;
}

interface WithSameRest<Rest> {
  readonly rules: unknown;
  readonly wrapped: RestRule<this["rules"], Rest>;
}
