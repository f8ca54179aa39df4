import type { Result } from "@inv/core";
import { toJsonSchema } from "@inv/json-schema";
import { defineValidator, isRuleError, type Rules } from "@inv/protocol";
import type { SchemaEvaluator } from "../samples.js";
import { isJson } from "../structure.js";

export type SchemaCheck = (value: unknown, result: Result<unknown>) => Iterable<string>;

const present = /* @__PURE__ */ defineValidator({
  code: "present",
  message: "Must be present",
  test: (value: unknown) => value !== undefined && value !== null,
  seesMissing: "only",
});

/** The exact schema, or `undefined` if the rules have none. A fragment that is no schema is still a `RuleError`. */
function exactSchema(rules: Rules): Record<string, unknown> | undefined {
  try {
    return toJsonSchema(rules);
  } catch (thrown) {
    if (isRuleError(thrown) && /cannot express|without end/.test(thrown.message)) return undefined;
    throw thrown;
  }
}

/** Makes a check that the exported schema agrees with a result. A rule with no exact schema has nothing to disagree. */
export function schemaCheckFor(rule: Rules, evaluate: SchemaEvaluator): SchemaCheck {
  const schema = exactSchema(rule);
  const whenRequired = schema && exactSchema([rule, present]);
  return function* (value, result) {
    if (!schema || !isJson(value) || result.errors?.some(({ code }) => code === "tooDeep")) return;
    if (evaluate(schema, value) === !result.ok) {
      const [does, opposite] = result.ok ? ["passes", "refuses"] : ["fails", "accepts"];
      yield `${does}, but its JSON Schema ${opposite} it: ${JSON.stringify({ ...schema, $schema: undefined })}`;
    }
    const isRemoved = result.ok && (result.value === undefined || result.value === null);
    if (isRemoved && whenRequired && evaluate(whenRequired, value)) {
      yield "comes out missing, which its JSON Schema does not foresee; declare meta: { removes: true }";
    }
  };
}
