import { attempt, defineCombinator, defineFactory, describeValue, ensure, isRecord } from "@inv/protocol";
import { objectMode, readProperty } from "@inv/protocol";
import type { Build, JsonSchema, PathSegment, Rules, ValidationError } from "@inv/protocol";
import type { Signatures } from "./across-type.js";
import { findLiteral } from "./find-literal.js";
import { neededKeys, type Need } from "./needed-keys.js";

type Key = string | symbol;

const allowing = /* @__PURE__ */ objectMode({ extra: "allow" });

/** Puts an error about the whole object on one of its keys. One that names a part already stays there. */
function movedTo(path: PathSegment[], value: unknown, error: ValidationError): ValidationError {
  if (error.path.length >= path.length) return error;
  const subErrors = error.subErrors?.map((subError) => movedTo(path, value, subError));
  return error.with({ path, value, subErrors, typeCheck: false });
}

const lacks = (object: Record<Key, unknown>, { key, tags }: Need): boolean =>
  readProperty(object, key) === undefined && tags.every(([tag, value]) => readProperty(object, tag) === value);

/** What `lacks` says, as a schema. JSON never has a symbol key. */
const lacking = ({ key, tags }: Need): JsonSchema => ({
  allOf: [
    typeof key === "symbol" || { not: { required: [key] } },
    ...tags.map(([tag, value]) => ({ properties: { [tag]: { const: value } }, required: [tag] })),
  ],
});

/** The rule runs on objects only, and on none that lacks a key which it needs. */
const schemaFor = ([ofShape, ofRule]: JsonSchema[], needs: readonly Need[] = []): JsonSchema => ({
  allOf: [ofShape, { anyOf: [{ not: { type: "object" } }, ...needs.map(lacking), ofRule] }],
});

const buildFor =
  (keys: readonly Key[]): Build =>
  (plan, { mode }) => {
    const [shape, rule] = plan.children;
    const literal = findLiteral(shape!);
    if (literal && literal.rule.extra !== "allow") {
      for (const key of keys) {
        ensure(literal.keys.includes(key), `across() names the key ${describeValue(key)}; declare it in the shape`);
      }
    }
    let known: Need[] | undefined;
    const needs = mode.partial ? (): Need[] => (known ??= neededKeys(shape!, keys)) : undefined;
    // The marker serves in every mode, so this plan gets a copy whose schema knows of the keys.
    if (needs)
      Object.assign(plan, { rule: { ...plan.rule, jsonSchema: (of: JsonSchema[]) => schemaFor(of, needs()) } });
    const last = keys.at(-1)!;
    const isElsewhere = ({ path, code }: ValidationError, here: number): boolean =>
      path.length > here ? !keys.includes(path[here] as Key) : code === "unexpectedProperty";

    return (value: unknown, scope) => {
      const { errors } = scope;
      const before = errors.length;
      const output = shape!.run(value, scope);
      if (!isRecord(output) || needs?.().some((need) => lacks(output, need))) return output;
      if (errors.length > before) {
        const here = scope.path.length;
        if (!literal || !errors.slice(before).every((error) => isElsewhere(error, here))) return output;
      }
      const fork = scope.fork();
      attempt(rule!, output, fork);
      for (const error of fork.errors) scope.report(movedTo([...scope.path, last], readProperty(output, last), error));
      return output;
    };
  };

/**
 * Checks `shape`, then `rule` on the object as soon as `keys` passed, even if others failed. Its errors land on the
 * last key, and its output is not used. In a `pipe`, or with a `pipe` as `rule`, its callbacks are typed from `shape`.
 * @example across({ from: toDate, to: toDate }, ["from", "to"], tester(({ from, to }) => from <= to, "Must be later"))
 */
export const across = /* @__PURE__ */ defineFactory(
  "across(shape, keys, rule)",
  3,
  (shape: Rules, keys: readonly Key[], rule: Rules) => {
    const names: unknown[] = Array.isArray(keys) ? Array.from(keys) : [];
    ensure(
      names.length && names.every((key) => typeof key === "string" || typeof key === "symbol"),
      "across(shape, keys, rule) needs an array of one or more keys",
    );
    return defineCombinator({
      code: "across",
      params: { keys: names },
      // The shape declares the keys, so a literal in the rule need not.
      children: [{ rules: shape }, { rules: rule, objects: allowing }],
      build: buildFor(names as Key[]),
      jsonSchema: (children) => schemaFor(children),
      meta: { across: true },
    });
  },
) as Signatures["across"] & { readonly usage: string };
