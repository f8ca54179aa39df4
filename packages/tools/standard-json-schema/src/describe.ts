// A framework cannot pass options, and one throw takes down its whole list of tools or routes. So where nobody has
// chosen, these give the best schema that there is.
import { toJsonSchema, type JsonSchemaOptions } from "@inv/json-schema";
import { defineValidator, type Rules } from "@inv/protocol";

const refusesNull = /* @__PURE__ */ defineValidator({
  code: "notNull",
  message: "Must not be null",
  test: (value: unknown) => value !== null,
  seesMissing: "only",
});

const isChosen = ({ exact, unrepresentable }: JsonSchemaOptions): boolean =>
  exact !== undefined || unrepresentable !== undefined;

export function describeInput(rules: Rules, options: JsonSchemaOptions): Record<string, unknown> {
  if (isChosen(options) || options.strict) return toJsonSchema(rules, options);
  try {
    return toJsonSchema(rules, { ...options, exact: false });
  } catch (thrown) {
    // A marker may have a `meta.reads` that means something else, and the exact export never looks at that.
    try {
      return toJsonSchema([refusesNull, rules], options);
    } catch {
      throw thrown;
    }
  }
}

export function describeOutput(rules: Rules, options: JsonSchemaOptions): Record<string, unknown> {
  const forOutput = { ...options, strict: undefined, side: "output" } as const;
  if (isChosen(options)) return toJsonSchema(rules, forOutput);
  // MCP wraps a result unless its schema is that of an object and nothing else.
  const present = toJsonSchema(rules, { ...forOutput, exact: false });
  return present.type === "object" ? present : toJsonSchema(rules, forOutput);
}
