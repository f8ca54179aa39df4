import { kindOf } from "../contract/kind.js";
import { ensure } from "../contract/rule-error.js";
import type { Loose } from "../types/rules.js";
import { hasPlainPrototype } from "../values/objects.js";

/** A combinator holds itself under this key, so a copy holds what it was copied from. */
export const ORIGINAL: symbol = /* @__PURE__ */ Symbol.for("inv.original");

const mayHoldRules = (value: unknown): boolean => Array.isArray(value) || hasPlainPrototype(value);

/** Whether any part of a value that differs from `before` fits. Whatever is nested deeper is taken for data. */
const holds = (fits: (part: unknown) => unknown, value: Loose, before: Loose, levels = 8): boolean =>
  value !== before &&
  (!!fits(value) ||
    (levels > 0 &&
      mayHoldRules(value) &&
      !kindOf(value) &&
      Object.keys(value).some((key) => holds(fits, value[key], before?.[key], levels - 1))));

const isNoRule = (part: unknown): unknown => part && typeof part !== "function" && !mayHoldRules(part);

/** Whether a key that a copy has added or changed was meant as a property of a shape. */
function isProperty(key: PropertyKey, value: Loose, before: unknown): boolean {
  if (Object(value) !== value) return false;
  if (key === "children") return !value.length || value.some(kindOf);
  const fields =
    typeof value === "function" ? /^(message|customMessage|title|jsonSchema)$/ : /^(params|meta|jsonSchema)$/;
  const fitsField = typeof value === typeof before || (!Array.isArray(value) && fields.test(String(key)));
  return holds(kindOf, value, before) || !(fitsField || holds(isNoRule, value, undefined));
}

/**
 * Throws a `RuleError` if a combinator was spread into an object as though it were a literal, as in
 * `{ ...partial(base), age: required }`. A copy that changes the marker's own fields is no mistake.
 */
export function refuseSpread(marker: Loose): void {
  const original = marker[ORIGINAL];
  if (!original || original === marker) return;
  const changed = Reflect.ownKeys(marker).filter((key) => marker[key] !== original[key]);
  ensure(
    changed.length
      ? !changed.some((key) => isProperty(key, marker[key], original[key]))
      : // This is all that is left of `{ ...partial(a), ...partial(b) }`. No one takes a collection for a shape.
        marker.children.length && marker.children.every(({ part }: Loose) => part === true || part >= 0),
    `${original.code}() was spread into an object, where the other keys would be ignored; write extend(shape, { key: rules })`,
  );
}
