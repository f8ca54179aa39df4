import { toJsonSchema } from "@inv/json-schema";
import { evaluateSchema } from "@inv/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileWithAjv, RUNS, SEED } from "./json-schema-ajv.js";
import { trees, valuesFor } from "./json-schema-cases.js";

test("the evaluator of @inv/testing agrees with Ajv, and seldom abstains", { timeout: 60_000 + RUNS * 100 }, () => {
  const verdicts: (boolean | undefined)[] = [];
  for (const subject of fc.sample(trees, { seed: SEED + 1, numRuns: RUNS })) {
    const schema = toJsonSchema(subject.rules, { unrepresentable: "any" });
    const byAjv = compileWithAjv(schema, "draft-2020-12");
    for (const value of fc.sample(valuesFor(subject), { seed: verdicts.length, numRuns: 30 })) {
      const verdict = evaluateSchema(schema, value);
      verdicts.push(verdict);
      if (verdict === !byAjv(value)) expect.fail(`${JSON.stringify(schema)} on ${JSON.stringify(value)}: ${verdict}`);
    }
  }
  const share = (verdict?: boolean) => verdicts.filter((each) => each === verdict).length / verdicts.length;
  expect(Math.min(share(true), share(false))).toBeGreaterThan(0.2);
  expect(share(undefined)).toBeLessThan(0.1);
});

test.each([
  { oneOf: [{ type: "number" }, { type: "integer" }, { const: { b: 2, a: 1 } }] },
  { type: "number", if: { minimum: 2 }, then: { multipleOf: 2 }, else: { exclusiveMaximum: 1.5 } },
  { type: "object", maxProperties: 1 },
  { type: "array", prefixItems: [{ type: "number" }], items: false },
])("it agrees on keywords that only third parties write: %j", (schema) => {
  const values = [1, 1.5, 2, 3, "a", null, {}, { a: 1, b: 2 }, [1], [1, 2], ["a"]];
  expect(values.map((value) => evaluateSchema(schema, value))).toEqual(
    values.map(compileWithAjv(schema, "draft-2020-12")),
  );
});

test("it abstains only where the verdict hangs on what it does not know", () => {
  const email = { type: "string", format: "email" };
  expect(evaluateSchema(email, "a")).toBeUndefined();
  expect(evaluateSchema({ not: email }, "a")).toBeUndefined();
  expect(evaluateSchema({ contains: false }, [1])).toBeUndefined();
  expect(evaluateSchema({ multipleOf: 0.01 }, 19.99)).toBeUndefined();
  expect(evaluateSchema(email, 7)).toBe(false);
  expect(evaluateSchema({ anyOf: [email, { const: "a" }] }, "a")).toBe(true);
});
