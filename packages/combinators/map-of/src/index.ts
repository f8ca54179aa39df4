import { defineCombinator, defineFactory, entryChildren, mapEntries, virtualProperty } from "@inv/protocol";
import type { Build, Combinator, Failure, Infer, InferInput, PathSegment, Rules } from "@inv/protocol";

const KEY = /* @__PURE__ */ virtualProperty("key");
const VALUE = /* @__PURE__ */ virtualProperty("value");

const DUPLICATE: Failure = {
  code: "mapOf",
  message: "Must differ from the other keys once converted",
  params: { reason: "duplicateKey" },
};

/** A key that could name a property stands in the path as one. Any other is data, so only its position shows. */
const segmentFor = (key: unknown, index: number): PathSegment =>
  typeof key === "string" || typeof key === "symbol" || Number.isFinite(key)
    ? (key as PropertyKey)
    : virtualProperty(`entry ${index}`);

function firstEntries(map: unknown, count: number): Map<unknown, unknown> {
  const copy = new Map<unknown, unknown>();
  for (const [key, item] of mapEntries(map)!) {
    if (copy.size === count) break;
    copy.set(key, item);
  }
  return copy;
}

const build: Build =
  ({ children: [keyRules, valueRules], rule }) =>
  (map: unknown, scope) => {
    const entries = mapEntries(map);
    if (!entries) return scope.fail(rule, map);
    const { errors } = scope;
    const inner = scope.enter(map);
    let copy: Map<unknown, unknown> | undefined;
    let index = 0;
    for (const [key, item] of entries) {
      inner.key = segmentFor(key, index);
      const at = inner.enter();
      const before = errors.length;
      at.key = KEY;
      const newKey = keyRules!.run(key, at);
      const keyPassed = errors.length === before;
      if (keyPassed && !Object.is(newKey, key)) copy ??= firstEntries(map, index);
      if (keyPassed && copy?.has(newKey)) at.fail(DUPLICATE, key);
      at.key = VALUE;
      const result = valueRules!.run(item, at);
      if (!Object.is(result, item)) copy ??= firstEntries(map, index);
      if (keyPassed) copy?.set(newKey, result);
      index++;
    }
    return copy ?? map;
  };

/**
 * Accepts a `Map` whose every key passes `key`, and whose every value passes `value`.
 * @example validateValue(input, mapOf({ key: [required, isString], value: [required, isNumber] }))
 */
export const mapOf = /* @__PURE__ */ defineFactory(
  "mapOf({ key?, value? })",
  1,
  <const Key extends Rules = [], const Value extends Rules = []>(rules: {
    readonly key?: Key;
    readonly value?: Value;
  }): Combinator<{ becomes: Map<Infer<Key>, Infer<Value>>; accepts: Map<InferInput<Key>, InferInput<Value>> }> => {
    return defineCombinator({
      code: "mapOf",
      message: "Must be a Map",
      typeCheck: true,
      children: entryChildren("mapOf", rules),
      build,
      independent: true,
    });
  },
);
