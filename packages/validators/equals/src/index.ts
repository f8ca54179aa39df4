import { checkedMessage, defineFactory, defineValidator, describeValue, ensure, kindOf, timeOf } from "@inv/protocol";
import type { JsonSchema, Message, Validator } from "@inv/protocol";

function testFor(expected: unknown, time: number | undefined): (value: unknown) => boolean {
  if (time !== undefined) return (value) => Object.is(timeOf(value), time);
  return Number.isNaN(expected) ? (value) => Number.isNaN(value) : (value) => value === expected;
}

function explain(expected: unknown): string {
  const isByIdentity = typeof expected === "object" && expected !== null && timeOf(expected) === undefined;
  return isByIdentity ? "Must be the expected object itself" : `Must equal ${describeValue(expected)}`;
}

function schemaFor(expected: unknown): JsonSchema | undefined {
  if (expected === null) return false;
  const isJsonScalar = typeof expected === "string" || typeof expected === "boolean" || Number.isFinite(expected);
  return isJsonScalar ? { const: expected } : undefined;
}

/**
 * Accepts one value, and infers its literal type. A date goes by its time, and any other object by its identity.
 * @example validateValue(input, { acceptsTerms: [required, equals(true)] })
 */
export const equals = /* @__PURE__ */ defineFactory(
  "equals(expected, message?)",
  2,
  <const T>(expected: T, message?: Message): Validator<{ is: T }> => {
    ensure(expected !== undefined, "equals(expected, message?) needs a value; to allow none, use forbidden");
    ensure(!kindOf(expected), "equals(expected, message?) takes a value; a rule needs no equals() around it");
    const time = typeof expected === "object" ? timeOf(expected) : undefined;
    const kept = time === undefined ? expected : new Date(time);
    return defineValidator<{ is: T }>({
      code: "equals",
      message: () => explain(kept),
      customMessage: checkedMessage(message),
      params: { expected: kept },
      test: testFor(kept, time),
      typeCheck: true,
      jsonSchema: () => schemaFor(kept),
    }) as Validator<{ is: T }>;
  },
);
