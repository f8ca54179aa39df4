import type { Infer, InferInput, Plain } from "@inv/protocol";

export type Tagged<Key extends string, Tag, T> = unknown extends T
  ? Plain<Record<Key, Tag>>
  : T extends Record<string, unknown>
    ? Plain<Record<Key, Tag> & Omit<T, Key>>
    : NonNullable<T>;

type Dropped = null | false;

type TagsOf<Branches> = { [Tag in keyof Branches]: Branches[Tag] extends Dropped ? never : Tag }[keyof Branches];

export type VariantEffect<Key extends string, Branches, Tag extends keyof Branches = TagsOf<Branches>> = {
  becomes: Tag extends string | number ? Tagged<Key, `${Tag}`, Infer<Exclude<Branches[Tag], Dropped>>> : never;
  accepts: Tag extends string | number ? Tagged<Key, `${Tag}`, InferInput<Exclude<Branches[Tag], Dropped>>> : never;
};
