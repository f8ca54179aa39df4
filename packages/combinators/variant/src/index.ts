import { chooseOne, defineCombinator, defineFactory, describeValue, ensure } from "@inv/protocol";
import { hasPlainPrototype, isRecord, kindOf, NOT_AN_OBJECT, objectMode, readProperty } from "@inv/protocol";
import type { Combinator, Failure, Rules, Select } from "@inv/protocol";
import type { VariantEffect } from "./variant-type.js";

function selectByTag(key: string, tags: string[]): Select {
  const indexes = new Map<unknown, number>(tags.map((tag, index) => [tag, index]));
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
    const tag = readProperty(value, key);
    const index = indexes.get(tag);
    if (index !== undefined) return index;
    const inner = scope.enter(value);
    inner.key = key;
    inner.fail(unknownTag, tag);
    return -1;
  };
}

/**
 * Accepts an object by the rules that its tag names. The tag is a required string, and branches need not declare it.
 * @example variant("kind", { circle: { radius: isNumber }, square: { side: isNumber } })
 */
export const variant = /* @__PURE__ */ defineFactory(
  "variant(key, { tag: rules, ... })",
  2,
  <Key extends string, const Branches extends Readonly<Record<string, Rules>>>(
    key: Key,
    branches: Branches,
  ): Combinator<VariantEffect<Key, Branches>> => {
    ensure(
      typeof key === "string" && hasPlainPrototype(branches) && !kindOf(branches),
      "Write variant(key, { tag: rules, ... }), with a string as the key",
    );
    // As a branch, a dropped `cond && rules` would accept anything.
    const tags = Object.keys(branches).filter((tag) => branches[tag] !== null && branches[tag] !== false);
    ensure(tags.length, "variant(key, { tag: rules, ... }) needs at least one branch");
    const objects = objectMode({ declared: { [key]: null } });
    return defineCombinator({
      code: "variant",
      params: { key, values: tags },
      seesMissing: false,
      children: tags.map((tag) => ({ rules: branches[tag]!, objects })),
      build: chooseOne(selectByTag(key, tags), { key, values: tags }),
      jsonSchema: (schemas) => ({
        type: "object",
        required: [key],
        anyOf: schemas.map((schema, index) => ({ allOf: [{ properties: { [key]: { const: tags[index] } } }, schema] })),
      }),
    });
  },
);
