import { isRuleError, testValue, tryValidate } from "@inv/core";
import { toJsonSchema, type JsonSchemaTarget } from "@inv/json-schema";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileWithAjv, reporter, RUNS, SEED } from "./json-schema-ajv.js";
import { convertingTrees, valuesFor, type Case } from "./json-schema-cases.js";

const TARGETS: JsonSchemaTarget[] = ["draft-2020-12", "draft-07", "openapi-3.0", "openapi-3.1"];
const timeout = 60_000 + RUNS * 100;

function forRandomRules(check: (subject: Case, values: unknown[]) => void): void {
  const property = fc.property(convertingTrees, fc.integer(), (subject, seed) => {
    try {
      check(subject, fc.sample(valuesFor(subject), { seed, numRuns: 30 }));
    } catch (cause) {
      throw new Error(`${subject.text}: ${String(cause)}`, { cause });
    }
  });
  fc.assert(property, { seed: SEED + 2, numRuns: RUNS, reporter });
}

/** The output as JSON, unless JSON refuses it or would drop a part of it. */
function asJson(output: unknown): unknown {
  let isWhole = true;
  const text = JSON.stringify(output, (_, part) => {
    if (part === undefined || typeof part === "bigint") isWhole = false;
    return typeof part === "bigint" ? null : part;
  });
  return isWhole ? JSON.parse(text) : undefined;
}

describe.each(TARGETS)("for %s", (target) => {
  test("exact: false gives a valid schema for any sound rules, without null at the root", { timeout }, () => {
    forRandomRules(({ rules }) => {
      const schema = toJsonSchema(rules, { target, exact: false });
      expect(compileWithAjv(schema, target)(null)).toBe(false);
    });
  });

  test("every JSON output passes the output schema, which is not open for all that", { timeout }, () => {
    const counts = { outputs: 0, changed: 0, refused: 0 };
    forRandomRules(({ rules }, values) => {
      const schema = toJsonSchema(rules, { target, side: "output" });
      const passes = compileWithAjv(schema, target);
      for (const value of [undefined, ...values]) {
        const result = tryValidate(value, rules);
        const output = result.ok ? asJson(result.value) : undefined;
        if (!result.ok && !passes(value)) counts.refused++;
        if (output === undefined) continue;
        counts.outputs++;
        if (result.value !== value) counts.changed++;
        if (passes(output)) continue;
        expect.fail(`${JSON.stringify(value)} gives ${JSON.stringify(output)}, unlike ${JSON.stringify(schema)}`);
      }
    });
    expect(counts.changed).toBeGreaterThan(counts.outputs / 20);
    expect(counts.refused).toBeGreaterThan(counts.outputs / 4);
  });
});

test("a strict schema keeps to its subset, or the error says what to mend", { timeout }, () => {
  let exported = 0;
  const check = (schema: Record<string, never>): void => {
    const { properties, items, anyOf = [], $defs = {} } = schema as Record<string, never | undefined>;
    expect(Object.keys(schema).join()).not.toMatch(/allOf|oneOf|not|prefixItems|propertyNames|uniqueItems/);
    expect(schema.type ?? schema.$ref ?? schema.anyOf ?? schema.enum ?? schema.const).toBeDefined();
    if ([schema.type].flat().includes("object" as never)) {
      expect(schema).toMatchObject({ additionalProperties: false, required: Object.keys(properties!) });
    }
    [...Object.values(properties ?? {}), ...Object.values($defs), ...anyOf, ...(items ? [items] : [])].forEach(
      check as never,
    );
  };
  forRandomRules(({ rules }) => {
    try {
      const schema = toJsonSchema({ value: rules }, { strict: true });
      compileWithAjv(schema, "draft-2020-12");
      check(schema as never);
      exported++;
    } catch (thrown) {
      if (!isRuleError(thrown) || !/^At value.*: A strict schema cannot express .*; /.test(thrown.message))
        throw thrown;
    }
  });
  expect(exported).toBeGreaterThan(RUNS / 5);
});

test("exact: false agrees with the rules wherever they only check, and an exact schema exists", { timeout }, () => {
  let compared = 0;
  forRandomRules(({ rules, text }, values) => {
    if (
      /trim|Case|empty|to[A-Z]|default|[sS]trip|fallback|keepValid|transform|tester|when|parse|File|Form|iterable/.test(
        text,
      )
    )
      return;
    const passes = compileWithAjv(toJsonSchema(rules, { exact: false }), "draft-2020-12");
    for (const value of values.filter((each) => each !== null)) {
      expect(passes(value), JSON.stringify(value)).toBe(testValue(value, rules));
    }
    compared++;
  });
  expect(compared).toBeGreaterThan(RUNS / 10);
});
