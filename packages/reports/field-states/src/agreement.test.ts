import { allOf } from "@inv/all-of";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { prepareVisiting, readOptions, tryPlan, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { invariant } from "@inv/invariant";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { not } from "@inv/not";
import { partial } from "@inv/partial";
import type { Loose } from "@inv/protocol";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { tupleOf } from "@inv/tuple-of";
import { variant } from "@inv/variant";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldStates } from "./index.js";

const { rules } = fc.letrec<{ rules: Rules }>((tie) => {
  const one = tie("rules");
  const two = fc.tuple(one, one);
  return {
    rules: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<Rules>(required, isString, isNumber, toNumber, defaultTo("1")),
      two,
      two.map(([a, b]) => ({ a, b })),
      two.map(([x, y]) => variant("a", { x, y })),
      two.map(([a, b]) => when((_, { parent }) => !parent?.a, a, b)),
      two.map((list) => either(list)),
      two.map((list) => allOf(list)),
      two.map((list) => tupleOf(list)),
      two.map((list) => invariant("title", list, { mode: "any" })),
      one.chain((value) =>
        fc.constantFrom<Rules>(
          arrayOf(value),
          anyProperty({ value }),
          not(value),
          partial(value),
          withMessage("m", value),
          lazy(() => value),
        ),
      ),
    ),
  };
});

const { model } = fc.letrec<{ model: unknown }>((tie) => ({
  model: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, 1, "1", "x", "y"),
    fc.array(tie("model"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "b", "c"), tie("model")),
  ),
}));

const shown = (field: Loose): string[] =>
  "isRequired" in field ? ("error" in field ? [field.error] : []) : Object.values(field).flatMap(shown);

test("for any rules and model, the verdict is the engine's and no error is lost or made up", () => {
  fc.assert(
    fc.property(rules, model, (rules, model) => {
      const lenient = prepareVisiting(rules, (plan) => {
        if (plan.kind === "object") Object.assign(plan, { rule: { ...plan.rule, extra: "allow" } });
      });
      const expected = tryPlan(lenient, model, readOptions(undefined));
      const messages = expected.errors?.map(({ message }) => message) ?? [];
      const { ok, fields, errors } = fieldStates(model, rules);
      const found = [...shown(fields), ...errors.map(({ message }) => message)];
      expect(ok).toBe(expected.ok);
      expect(new Set(found)).toEqual(new Set(messages));
      expect(found.length).toBeGreaterThanOrEqual(messages.length);
    }),
    { seed: 20_250_131, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 1000) },
  );
}, 3_600_000);
