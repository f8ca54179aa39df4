import { chooseOne, defineCombinator, defineFactory, describeValue, ensure } from "@inv/protocol";
import { hasPlainPrototype, isRecord, kindOf, NOT_AN_OBJECT, objectMode, readProperty } from "@inv/protocol";
import type { Combinator, Failure, Rules, Select } from "@inv/protocol";
import type { KeptPairs, Pair, TagValue } from "./pairs-type.js";
import type { CasesEffect, VariantEffect } from "./variant-type.js";

// One signature, since trying an overload first would fix the types of rules that refer to themselves.
interface Variant {
  readonly usage: string;
  <Key extends string, const Branches extends Readonly<Record<string, Rules>> | readonly (Pair | null | false)[]>(
    key: Key,
    branches: Branches,
  ): Combinator<
    [Branches] extends [readonly (infer Each)[]] ? CasesEffect<Key, KeptPairs<Each>> : VariantEffect<Key, Branches>
  >;
}

/** As a branch, a dropped `cond && rules` would accept anything. */
const isKept = (entry: unknown): boolean => entry !== null && entry !== false;

const isTag = (tag: unknown): boolean => typeof tag === "string" || typeof tag === "boolean" || Number.isFinite(tag);

function checkedPairs(entries: readonly unknown[]): Pair[] {
  const pairs = Array.from(entries).filter(isKept);
  ensure(
    pairs.every((pair) => Array.isArray(pair) && pair.length === 2 && isTag(pair[0])),
    "Write variant(key, [[tag, rules], ...]), with a string, a finite number or a boolean as each tag; put several rules in [ ]",
  );
  return pairs as Pair[];
}

/** Up to this many tags, comparing them all is quicker than a look-up. */
const FEW = 16;

function finderFor(tags: readonly unknown[]): (tag: unknown) => number {
  const indexes = tags.length > FEW ? new Map(tags.map((tag, index) => [tag, index])) : undefined;
  return (tag) => {
    if (indexes) return indexes.get(tag) ?? -1;
    for (let index = 0; index < tags.length; index++) if (tags[index] === tag) return index;
    return -1;
  };
}

function selectByTag(key: string, tags: TagValue[]): Select {
  const indexOf = finderFor([...tags]);
  const unknownTag: Failure = {
    code: "variant",
    message: () => `Must be one of: ${tags.map(describeValue).join(", ")}`,
    params: { key, values: tags },
  };
  return (value: unknown, scope) => {
    if (!isRecord(value)) {
      scope.fail(NOT_AN_OBJECT, value);
      return -1;
    }
    let tag = readProperty(value, key);
    if (tag === undefined) tag = scope.notes?.join?.stripped(value, key);
    const index = indexOf(tag);
    if (index >= 0) return index;
    const inner = scope.enter(value);
    inner.key = key;
    inner.fail(unknownTag, tag);
    return -1;
  };
}

/**
 * Accepts an object by the rules that its tag names. The tag is required, and branches need not declare it. For tags
 * that are numbers or booleans, give pairs: `[[1, rules], [2, rules]]`.
 * @example variant("kind", { circle: { radius: isNumber }, square: { side: isNumber } })
 */
export const variant = /* @__PURE__ */ defineFactory(
  "variant(key, { tag: rules, ... })",
  2,
  (key: string, branches: Readonly<Record<string, Rules>> | unknown[]) => {
    ensure(
      typeof key === "string" && (Array.isArray(branches) || (hasPlainPrototype(branches) && !kindOf(branches))),
      "Write variant(key, { tag: rules, ... }) or variant(key, [[tag, rules], ...]), with a string as the key",
    );
    const all = Array.isArray(branches) ? checkedPairs(branches) : Object.entries(branches);
    const pairs = all.filter(([, rules]) => isKept(rules));
    const tags = pairs.map(([tag]) => tag);
    ensure(tags.length, "variant(key, { tag: rules, ... }) needs at least one branch");
    ensure(
      !Array.isArray(branches) || new Set(tags).size === tags.length,
      "variant(key, [[tag, rules], ...]) has one tag twice; give that tag one branch, with either([a, b])",
    );
    const objects = objectMode({ declared: { [key]: null } });
    return defineCombinator({
      code: "variant",
      params: { key, values: tags },
      seesMissing: false,
      children: pairs.map(([, rules]) => ({ rules, objects })),
      build: chooseOne(selectByTag(key, tags), { key, values: tags }),
      jsonSchema: (schemas) => ({
        type: "object",
        required: [key],
        anyOf: schemas.map((schema, index) => ({ allOf: [{ properties: { [key]: { const: tags[index] } } }, schema] })),
      }),
    });
  },
) as unknown as Variant;
