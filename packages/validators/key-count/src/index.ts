import { checkedMessage, defineValidator, describeValue, ensure, isRecord, readProperty } from "@inv/protocol";
import type { JsonSchema, Message, Validator } from "@inv/protocol";

type Amount = "exactly" | "at least" | "at most";

const holdsValue = (key: string): JsonSchema => ({ required: [key], properties: { [key]: { not: { type: "null" } } } });

function schemaFor(amount: Amount, keys: readonly (string | symbol)[]): JsonSchema {
  // JSON has no symbol keys.
  const each = keys.filter((key) => typeof key === "string").map(holdsValue);
  if (!each.length) return amount === "at most" && { type: "object" };
  if (amount === "at least") return { type: "object", anyOf: each };
  return { type: "object", oneOf: amount === "exactly" ? each : [...each, { not: { anyOf: each } }] };
}

/** A rule for how many of some keys of an object hold a value that is not missing: exactly, at least or at most one. */
export function keyCount(code: string, amount: Amount, list: readonly PropertyKey[], message?: Message): Validator {
  const keys = Array.isArray(list) ? Array.from(list, (key) => (typeof key === "number" ? String(key) : key)) : [];
  ensure(
    keys.length && keys.every((key) => typeof key === "string" || typeof key === "symbol"),
    `${code}(keys, message?) needs an array of one or more keys`,
  );
  ensure(new Set(keys).size === keys.length, `${code}(keys, message?) has one key twice; list each once`);
  const least = amount === "at most" ? 0 : 1;
  const most = amount === "at least" ? Infinity : 1;
  return defineValidator<{ is: unknown }>({
    code,
    message: () => `Must have ${amount} one of: ${keys.map(describeValue).join(", ")}`,
    customMessage: checkedMessage(message),
    params: { keys },
    test: (value: unknown) => {
      if (!isRecord(value)) return false;
      let count = 0;
      for (const key of keys) {
        const item = readProperty(value, key);
        if (item !== undefined && item !== null) count++;
      }
      return count >= least && count <= most;
    },
    jsonSchema: () => schemaFor(amount, keys),
    meta: { keys, types: ["object"] },
  });
}
