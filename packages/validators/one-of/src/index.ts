import { checkedMessage, defineFactory, defineValidator, describeValue, ensure, kindOf } from "@inv/protocol";
import type { JsonSchema, Message, Validator } from "@inv/protocol";
import { membershipTest } from "./membership-test.js";

const isJsonScalar = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

const isRule = (value: unknown): boolean => Object(value) === value && !!kindOf(value);

function schemaFor(values: readonly unknown[]): JsonSchema | undefined {
  const present = [...new Set(values)].filter((value) => value !== undefined && value !== null);
  if (!present.length) return false;
  return present.every(isJsonScalar) ? { enum: present } : undefined;
}

/**
 * Accepts any of the listed values, and infers their union.
 * @example validateValue(input, { scope: oneOf(["local", "global"]) })
 */
export const oneOf = /* @__PURE__ */ defineFactory(
  "oneOf([a, b, ...], message?)",
  2,
  <const Values extends readonly unknown[]>(values: Values, message?: Message): Validator<{ is: Values[number] }> => {
    ensure(Array.isArray(values) && values.length, "oneOf([a, b, ...], message?) needs an array of one value or more");
    const listed = [...values];
    ensure(!listed.some(isRule), "oneOf([a, b, ...]) takes values; for rules, write either([a, b, ...])");
    let text: string | undefined;
    return defineValidator<{ is: Values[number] }>({
      code: "oneOf",
      message: () => (text ??= `Must be one of: ${listed.map(describeValue).join(", ")}`),
      customMessage: checkedMessage(message),
      params: { values: listed },
      test: membershipTest(listed),
      typeCheck: true,
      jsonSchema: () => schemaFor(listed),
    }) as Validator<{ is: Values[number] }>;
  },
);
