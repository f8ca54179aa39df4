import type { Rules } from "@inv/protocol";

export type TagValue = string | number | boolean;

export type Pair = readonly [tag: TagValue, rules: Rules];

type Dropped = null | false;

/** The pairs whose rules are not dropped by a condition. */
export type KeptPairs<Pairs> = Pairs extends readonly [infer Tag, infer R]
  ? [R] extends [Dropped]
    ? never
    : [Tag, Rules extends R ? R : Exclude<R, Dropped>]
  : never;
