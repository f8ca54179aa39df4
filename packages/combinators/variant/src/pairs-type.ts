import type { Rules } from "@inv/protocol";
import type { VariantEffect } from "./variant-type.js";

export type TagValue = string | number | boolean;

export type Pair = readonly [tag: TagValue, rules: Rules];

/** Stands for a pair's tag while the branch is typed as one of an object's. */
type StandIn = "~tag";

type Retagged<T, Key, Tag> = T extends Record<Key & string, StandIn>
  ? { [K in keyof T]: K extends Key ? Tag : T[K] }
  : T;

type EachPair<Key extends string, Pairs, Side extends "becomes" | "accepts"> = Pairs extends readonly [
  infer Tag,
  infer R,
]
  ? Retagged<VariantEffect<Key, Record<StandIn, R>>[Side], Key, Tag>
  : never;

export type PairsEffect<Key extends string, Pairs> = {
  becomes: EachPair<Key, Pairs, "becomes">;
  accepts: EachPair<Key, Pairs, "accepts">;
};
