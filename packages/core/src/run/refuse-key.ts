import { printable, type Scope } from "@inv/protocol";

type Fields = Record<PropertyKey, unknown>;

/** Reports a key that is not declared. */
export function refuseKey(key: string, object: Fields, declared: readonly PropertyKey[], scope: Scope): void {
  const suggestion = suggestKey(key, declared, object);
  const hint = suggestion ? ` (did you mean '${printable(suggestion)}'?)` : "";
  const message = `Encountered an unexpected property '${printable(key)}'${hint}`;
  scope.fail({ code: "unexpectedProperty", message, params: suggestion ? { key, suggestion } : { key } }, object);
}

/** The declared key that `typed` is likely a slip for. One that the object already has is no candidate. */
function suggestKey(typed: string, declared: readonly PropertyKey[], object: object): string | undefined {
  const lowered = typed.toLowerCase();
  return declared.find(
    (key): key is string =>
      typeof key === "string" &&
      Math.abs(key.length - typed.length) < 3 &&
      isSlip(lowered, key.toLowerCase()) &&
      !Object.hasOwn(object, key),
  );
}

/** Whether two names differ in one spot of up to two letters: a swap, or less than what they have in common. */
function isSlip(a: string, b: string): boolean {
  let start = 0;
  let end = 0;
  while (a[start] && a[start] === b[start]) start++;
  while (a.at(~end) && a.at(~end) === b.at(~end)) end++;
  const differing = Math.max(a.length, b.length) - start - end;
  return differing < 3 && (differing < start + end || a[start] === b[start + 1]);
}
