import { isRuleError, testValue } from "@inv/core";
import { toJsonSchema, type JsonSchemaOptions, type JsonSchemaTarget } from "@inv/json-schema";
import { describe, expect, test } from "vitest";
import fc from "fast-check";
import { compileWithAjv, reporter, RUNS, SEED } from "./json-schema-ajv.js";
import { EXPRESSIBLE, trees, valuesFor, type Case } from "./json-schema-cases.js";

const TARGETS: JsonSchemaTarget[] = ["draft-2020-12", "draft-07", "openapi-3.0", "openapi-3.1"];

function tryExport({ rules }: Case, options: JsonSchemaOptions): Record<string, unknown> | undefined {
  try {
    return toJsonSchema(rules, options);
  } catch (thrown) {
    if (isRuleError(thrown) && thrown.message.includes("cannot express")) return undefined;
    throw thrown;
  }
}

/** Holds Ajv to the rules' verdicts, or if the schema is not exact, to their passes. Gives the rules' verdicts. */
function compare(subject: Case, schema: object, target: JsonSchemaTarget, values: unknown[], isExact: boolean) {
  const byAjv = compileWithAjv(schema, target);
  return values.map((value) => {
    const passes = testValue(value, subject.rules);
    if ((passes || isExact) && byAjv(value) !== passes) {
      expect.fail(
        `${subject.text} ${passes ? "accepts" : "refuses"} ${JSON.stringify(value)}, unlike ${JSON.stringify(schema)}`,
      );
    }
    return passes;
  });
}

const share = (verdicts: boolean[]): number => verdicts.filter(Boolean).length / verdicts.length;

describe.each(TARGETS)("Ajv agrees with testValue for %s", (target) => {
  test.each(EXPRESSIBLE)("on $text alone", (subject) => {
    const values = fc.sample(valuesFor(subject), { seed: SEED, numRuns: RUNS });
    const verdicts = compare(subject, toJsonSchema(subject.rules, { target }), target, values, true);
    expect(share(verdicts)).toBeGreaterThan(0.25);
  });

  test(
    "on random trees, and refuses nothing that they accept where rules are left out",
    { timeout: 60_000 + RUNS * 100 },
    () => {
      const exact: boolean[] = [];
      const loose: boolean[] = [];
      const property = fc.property(trees, fc.integer(), (subject, seed) => {
        const values = fc.sample(valuesFor(subject), { seed, numRuns: 30 });
        const schema = tryExport(subject, { target });
        const lenient = toJsonSchema(subject.rules, { target, unrepresentable: "any" });
        if (schema) expect(lenient).toEqual(schema);
        (schema ? exact : loose).push(...compare(subject, lenient, target, values, !!schema));
      });
      fc.assert(property, { seed: SEED, numRuns: RUNS, reporter });

      // OpenAPI 3.0 cannot express most tuples, with a rest or without, nor rules for keys.
      expect(exact.length).toBeGreaterThan(target === "openapi-3.0" ? loose.length / 2 : loose.length);
      for (const verdicts of [exact, loose]) {
        expect(share(verdicts)).toBeGreaterThan(0.2);
        expect(share(verdicts)).toBeLessThan(0.8);
      }
    },
  );
});
