import {
  checkedMessage,
  defineFactory,
  defineValidator,
  describeValue,
  ensure,
  hasPlainPrototype,
  kindOf,
} from "@inv/protocol";
import type { JsonSchema, Message, Validator } from "@inv/protocol";
import { membershipTest } from "./membership-test.js";

interface OneOf {
  readonly usage: string;
  <const Enum extends Readonly<Record<string, unknown>>>(
    members: Enum,
    message?: Message,
  ): Validator<{ is: Enum[keyof Enum] }>;
  <const Values extends readonly unknown[]>(values: Values, message?: Message): Validator<{ is: Values[number] }>;
}

/** The values of an enum. A numeric one also maps each number back to its member's name, which is no value. */
function valuesOf(members: unknown): unknown[] {
  if (!hasPlainPrototype(members) || kindOf(members)) return [];
  const isName = (key: string, value: unknown): boolean =>
    typeof value === "string" && typeof members[value] === "number" && String(members[value]) === key;
  return [...new Set(Object.entries(members).flatMap(([key, value]) => (isName(key, value) ? [] : [value])))];
}

const isJsonScalar = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

const isRule = (value: unknown): boolean => Object(value) === value && !!kindOf(value);

function schemaFor(values: readonly unknown[]): JsonSchema | undefined {
  const present = [...new Set(values)].filter((value) => value !== undefined && value !== null);
  if (!present.length) return false;
  return present.every(isJsonScalar) ? { enum: present } : undefined;
}

/**
 * Accepts any of the listed values, or of those of an enum or a `const` object, and infers their union.
 * @example validateValue(input, { scope: oneOf(["local", "global"]) })
 */
export const oneOf = /* @__PURE__ */ defineFactory(
  "oneOf([a, b, ...], message?)",
  2,
  (values: unknown, message?: Message) => {
    const listed: unknown[] = Array.isArray(values) ? [...values] : valuesOf(values);
    ensure(listed.length, "oneOf([a, b, ...], message?) needs an array of one value or more, or an enum");
    ensure(!listed.some(isRule), "oneOf([a, b, ...]) takes values; for rules, write either([a, b, ...])");
    let text: string | undefined;
    return defineValidator({
      code: "oneOf",
      message: () => (text ??= `Must be one of: ${listed.map(describeValue).join(", ")}`),
      customMessage: checkedMessage(message),
      params: { values: listed },
      test: membershipTest(listed),
      typeCheck: true,
      jsonSchema: () => schemaFor(listed),
    });
  },
) as unknown as OneOf;
