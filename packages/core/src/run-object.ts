import {
  isRecord,
  NOT_AN_OBJECT,
  printable,
  readProperty,
  writeProperty,
  type ObjectPlan,
  type Scope,
} from "@inv/protocol";
import { suggestKey } from "./suggest-key.js";

type Fields = Record<PropertyKey, unknown>;

/** The meaning of an object literal. */
export function runObject(this: ObjectPlan, value: unknown, scope: Scope): unknown {
  if (!isRecord(value)) return scope.fail(NOT_AN_OBJECT, value);
  const { keys } = this;
  const inner = scope.enter(value);
  let output = value;
  if (!this.rule.extra)
    for (const key of Object.keys(value)) if (!keys.includes(key)) refuseKey(key, value, keys, scope);
  for (let index = 0; index < keys.length; index++) {
    const key = (inner.key = keys[index]!);
    const item = readProperty(value, key);
    const result = this.children[index]!.run(item, inner);
    if (Object.is(result, item)) continue;
    if (output === value) output = copyRecord(value, keys);
    writeProperty(output, key, result);
  }
  return output;
}

/** Reports a key that is not declared. */
export function refuseKey(key: string, object: Fields, declared: readonly PropertyKey[], scope: Scope): void {
  const suggestion = suggestKey(key, declared, object);
  const hint = suggestion ? ` (did you mean '${printable(suggestion)}'?)` : "";
  const message = `Encountered an unexpected property '${printable(key)}'${hint}`;
  scope.fail({ code: "unexpectedProperty", message, params: suggestion ? { key, suggestion } : { key } }, object);
}

/** A plain object with the own keys of `object`, and the declared ones that it inherits or hides. */
export function copyRecord(object: Fields, declared: readonly PropertyKey[]): Fields {
  // In V8, a bare spread makes an object that takes five times as long to add a key to.
  const copy: Fields = { __proto__: Object.prototype, ...object };
  for (const key of declared) {
    const item = Object.hasOwn(copy, key) ? undefined : readProperty(object, key);
    if (item !== undefined) writeProperty(copy, key, item);
  }
  return copy;
}
