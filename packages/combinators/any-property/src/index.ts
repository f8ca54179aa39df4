import { defineCombinator, defineFactory, entryChildren, isRecord } from "@inv/protocol";
import { passesQuickly, virtualProperty, writeProperty, withFlow } from "@inv/protocol";
import type { Build, Combinator, Failure, Infer, InferInput, Rule, Rules } from "@inv/protocol";

/** Only some of a set of known keys need be there. */
type Dictionary<Key, Value> = [Key] extends [infer K extends PropertyKey]
  ? [K] extends [never]
    ? Record<string, never>
    : Record<never, never> extends Record<K, 0>
      ? Record<K, Value>
      : { [Name in K]?: Value }
  : never;

/** The rules for keys are given strings, so `oneOf([1, 2])` passes none. */
type OnText<Key> = Key extends unknown ? [Rule<{ is: string }>, Key] : never;

type KeyIn<T> = unknown extends T ? string : Extract<T, PropertyKey>;

const KEY = /* @__PURE__ */ virtualProperty("key");
const VALUE = /* @__PURE__ */ virtualProperty("value");

const NOT_A_KEY: Failure = {
  code: "anyProperty",
  message: "Must convert to a string, a number or a symbol",
  params: { reason: "invalidKey" },
};

const DUPLICATE: Failure = {
  code: "anyProperty",
  message: "Must differ from the other keys once converted",
  params: { reason: "duplicateKey" },
};

/** The key that an object would store, so that `1` and `"1"` collide. */
const asKey = (key: unknown): string | symbol | undefined =>
  typeof key === "string" || typeof key === "symbol" ? key : typeof key === "number" ? String(key) : undefined;

const build: Build = /* @__PURE__ */ withFlow({ kind: "entries" }, ({ children, rule }) => {
  const [keyRules, valueRules] = children;
  const checksKeys = keyRules!.children.length > 0;
  return (object: unknown, scope) => {
    if (!isRecord(object)) return scope.fail(rule, object);
    const { errors } = scope;
    const inner = scope.enter(object);
    const keys = Object.keys(object);
    let output = object;
    for (let index = 0; index < keys.length; index++) {
      const key = (inner.key = keys[index]!);
      const item = object[key];
      if (output === object && passesQuickly(keyRules!.quickTest, key) && passesQuickly(valueRules!.quickTest, item))
        continue;
      const at = inner.enter();
      let newKey: string | symbol | undefined = key;
      if (checksKeys) {
        const before = errors.length;
        at.key = KEY;
        newKey = asKey(keyRules!.run(key, at));
        if (errors.length > before) newKey = undefined;
        else if (newKey === undefined) at.fail(NOT_A_KEY, key);
        else if (newKey !== key && output === object) output = copyOf(object, keys.slice(0, index));
        if (newKey !== undefined && output !== object && Object.hasOwn(output, newKey)) at.fail(DUPLICATE, key);
      }
      at.key = VALUE;
      const result = valueRules!.run(item, at);
      if (output === object && !Object.is(result, item)) output = copyOf(object, keys.slice(0, index));
      if (output !== object && newKey !== undefined) writeProperty(output, newKey, result);
    }
    return output;
  };
});

/** A plain object with the keys that are done, and the symbol keys, which no rule sees. */
function copyOf(object: Record<PropertyKey, unknown>, done: string[]): Record<PropertyKey, unknown> {
  const copy = {};
  for (const key of [...done, ...Object.getOwnPropertySymbols(object)]) {
    if (Object.prototype.propertyIsEnumerable.call(object, key)) writeProperty(copy, key, object[key]);
  }
  return copy;
}

/**
 * Accepts an object that serves as a dictionary: every key passes `key`, and every value passes `value`.
 * @example validateValue(input, { scores: anyProperty({ key: minLength(1), value: [required, isNumber] }) })
 */
export const anyProperty = /* @__PURE__ */ defineFactory(
  "anyProperty({ key?, value? })",
  1,
  <const Key extends Rules = [], const Value extends Rules = []>(rules: {
    readonly key?: Key;
    readonly value?: Value;
  }): Combinator<{
    becomes: Dictionary<KeyIn<Infer<OnText<Key>>>, Infer<Value>>;
    accepts: Dictionary<KeyIn<InferInput<Key>> & string, InferInput<Value>>;
  }> => {
    return defineCombinator({
      code: "anyProperty",
      message: "Must be an object",
      typeCheck: true,
      children: entryChildren("anyProperty", rules),
      build,
      independent: true,
      jsonSchema: ([propertyNames, additionalProperties]) => ({
        type: "object",
        ...("key" in rules && { propertyNames }),
        ...("value" in rules && { additionalProperties }),
      }),
    });
  },
);
