import { allOf } from "@inv/all-of";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { tryValidate, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { invariant } from "@inv/invariant";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { not } from "@inv/not";
import { partial } from "@inv/partial";
import type { Loose, PathSegment } from "@inv/protocol";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { tupleOf } from "@inv/tuple-of";
import { variant } from "@inv/variant";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldStates } from "./index.js";

// The oracle is `tryValidate`, on a copy of the model without the keys that no rule declares. The generator says which
// those are, from how it wrote the rules, so nothing here reads a plan.

interface Written {
  readonly text: string;
  readonly rules: Rules;
  /** The rules that were written for a key of an object, or for an index of an array. */
  readonly below: (key: string | number) => Written[];
}

const leaf = (text: string, rules: Rules): Written => ({ text, rules, below: () => [] });
const ANY = leaf("[]", []);
const KEYS = ["a", "b", "c"];

const onValue = (parts: Written[]) => (key: string | number) => parts.flatMap(({ below }) => below(key));

const FORMS: Record<string, [make: (a: Rules, b: Rules) => Rules, below?: (parts: Written[]) => Written["below"]]> = {
  list: [(a, b) => [a, b]],
  either: [(a, b) => either([a, b])],
  allOf: [(a, b) => allOf([a, b])],
  any: [(a, b) => invariant("title", [a, b], { mode: "any" })],
  when: [(a, b) => when((_, { path }) => path.length % 2, a, b)],
  butNot: [(a, b) => [allowExtraProperties(a), not(b)]],
  wrapped: [
    (a, b) => [
      partial(a),
      withMessage(
        "m",
        lazy(() => b),
      ),
    ],
  ],
  variant: [
    (x, y) => variant("a", { x, y }),
    (parts) => (key) => [...onValue(parts)(key), ...(key === "a" ? [ANY] : [])],
  ],
  tupleOf: [(a, b) => tupleOf([a, b]), (parts) => (key) => parts.filter((_, index) => index === key)],
  arrayOf: [(a, b) => arrayOf([a, b]), (parts) => (key) => (typeof key === "number" ? parts : [])],
  anyProperty: [(a, b) => anyProperty({ value: [a, b] }), (parts) => (key) => (typeof key === "string" ? parts : [])],
};

function written(levels: number): fc.Arbitrary<Written> {
  const leaves = Object.entries({ required, isString, isNumber, toNumber, defaultTo: defaultTo("1") });
  const anyLeaf = fc.constantFrom(ANY, ...leaves.map(([text, rules]) => leaf(text, rules)));
  if (!levels) return anyLeaf;
  const one = written(levels - 1);
  const literal = fc.dictionary(fc.constantFrom(...KEYS), one, { minKeys: 1, maxKeys: 2 }).map((parts): Written => ({
    text: `{ ${Object.entries(parts).map(([key, { text }]) => `${key}: ${text}`)} }`,
    rules: Object.fromEntries(Object.entries(parts).map(([key, { rules }]) => [key, rules])),
    below: (key) => (Object.hasOwn(parts, key) ? [parts[key]!] : []),
  }));
  const form = fc.tuple(fc.constantFrom(...Object.keys(FORMS)), one, one).map(([name, a, b]): Written => {
    const [make, below = onValue] = FORMS[name]!;
    return { text: `${name}(${a.text}, ${b.text})`, rules: make(a.rules, b.rules), below: below([a, b]) };
  });
  return fc.oneof(anyLeaf, literal, literal, form, form, form);
}

function models(levels: number): fc.Arbitrary<unknown> {
  const scalar = fc.constantFrom(undefined, null, 1, "1", "x", "y");
  if (!levels) return scalar;
  const part = models(levels - 1);
  const object = fc.dictionary(fc.constantFrom(...KEYS, "z"), part, { maxKeys: 3 });
  return fc.oneof(scalar, object, object, fc.array(part, { maxLength: 2 }));
}

function declaredPart(model: unknown, rules: Written[]): unknown {
  const below = onValue(rules);
  if (Array.isArray(model)) return model.map((item, index) => declaredPart(item, below(index)));
  if (typeof model !== "object" || !model) return model;
  const declared = Object.entries(model).filter(([key]) => below(key).length);
  return Object.fromEntries(declared.map(([key, item]) => [key, declaredPart(item, below(key))]));
}

const nameOf = (path: readonly PathSegment[]): string =>
  path
    .map((key) => (typeof key === "object" ? "" : typeof key === "number" ? `/item${key}` : `/${String(key)}`))
    .join("");

function onLeaves(field: Loose, name = ""): string[] {
  if ("isRequired" in field) return "error" in field ? [`${name}: ${field.error}`] : [];
  return Object.keys(field).flatMap((key) => onLeaves(field[key], `${name}/${key}`));
}

test("the verdict and the errors are those of the model without the keys that no rule declares", () => {
  let refusedKeys = 0;
  let ignoredKeys = 0;
  const rules = written(3).map((each) => ({ ...each, [fc.toStringMethod]: () => each.text }));
  const property = fc.property(rules, fc.array(models(2), { minLength: 1, maxLength: 8 }), (each, all) => {
    for (const model of all) {
      const expected = tryValidate(declaredPart(model, [each]), each.rules);
      const { ok, fields, errors } = fieldStates(model, each.rules);
      expect(ok).toBe(expected.ok);

      const wanted = (expected.errors ?? []).map(({ path, message }) => `${nameOf(path)}: ${message}`);
      const loose = errors.map(({ path, message }) => `${nameOf(path)}: ${message}`);
      const leaves = onLeaves(fields);
      // A leaf also shows an error from inside it, which is then among the loose ones.
      const isFromInside = (text: string): boolean => {
        const [name, message] = text.split(/: (.*)/) as [string, string];
        return loose.some((other) => other.startsWith(`${name}/`) && other.endsWith(message));
      };
      expect(new Set([...loose, ...leaves.filter((text) => wanted.includes(text) || !isFromInside(text))])).toEqual(
        new Set(wanted),
      );
      expect(loose.length + leaves.length).toBeGreaterThanOrEqual(wanted.length);

      if (expected.errors?.some(({ code }) => code === "unexpectedProperty")) refusedKeys++;
      if (expected.ok && !tryValidate(model, each.rules).ok) ignoredKeys++;
    }
  });
  fc.assert(property, {
    seed: Number(process.env.INV_FUZZ_SEED ?? 1),
    numRuns: Number(process.env.INV_FUZZ_RUNS ?? 1000),
  });
  expect(Math.min(refusedKeys, ignoredKeys)).toBeGreaterThan(30);
}, 3_600_000);
