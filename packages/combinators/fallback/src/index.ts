import { attempt, copyData, defineCombinator, defineFactory, ensure, kindOf, mistakeAt } from "@inv/protocol";
import type { Build, Combinator, JsonSchema, Rule, Rules, Scope } from "@inv/protocol";

/** Any value. As a constraint it keeps literal types without the `readonly` that a `const` parameter adds. */
type Literal =
  | NonNullable<unknown>
  | null
  | string
  | number
  | bigint
  | boolean
  | []
  | Literal[]
  | { [key: string]: Literal | undefined };

type Falling<R, T> = Combinator<{ branches: [R, [Rule<{ becomes: T }>, Rule<{ fills: T }>]] }>;

interface Fallback {
  readonly usage: string;
  <const R extends Rules, T extends Literal>(rules: R, factory: () => T | PromiseLike<T>): Falling<R, Awaited<T>>;
  <const R extends Rules, T extends Literal>(rules: R, value: T): Falling<R, T>;
}

function substituteFor(given: unknown): (value: unknown, scope: Scope) => unknown {
  if (typeof given !== "function") return () => copyData(given);
  const factory = (): unknown => given();
  return (value, scope) => {
    const made = scope.call(factory, value);
    return made === undefined
      ? mistakeAt(scope.path, "The factory of fallback returned nothing; return the value")
      : made;
  };
}

const buildFor =
  (substitute: ReturnType<typeof substituteFor>): Build =>
  ({ children }) =>
  (value: unknown, scope) => {
    const fork = scope.fork();
    const output = attempt(children[0]!, value, fork);
    if (!fork.errors.length) return output;
    for (const error of fork.errors) scope.warn(error);
    return substitute(value, scope);
  };

/** There is no schema for what a factory makes, or for a value that JSON cannot write. */
function orConstant(schema: JsonSchema, given: unknown): JsonSchema | undefined {
  try {
    return { anyOf: [schema, { const: JSON.parse(JSON.stringify(given)) as unknown }] };
  } catch {
    return undefined;
  }
}

/**
 * Gives a fresh copy of a value, or what a function returns, where the rules fail. Their failures become warnings.
 * @example validateValue(query, { page: fallback([required, toNumber, isInteger, min(1)], 1) })
 */
export const fallback = /* @__PURE__ */ defineFactory(
  "fallback(rules, valueOrFactory)",
  2,
  (rules: Rules, given: unknown) => {
    ensure(given !== undefined, "fallback(rules, valueOrFactory) needs a value other than undefined, or a function");
    ensure(!kindOf(given), "fallback(rules, valueOrFactory) was given a rule as its value; put several rules in [ ]");
    return defineCombinator({
      version: 2,
      code: "fallback",
      children: [{ rules }],
      build: buildFor(substituteFor(given)),
      jsonSchema: true,
      meta: {
        transforms: true,
        removes: given === null || typeof given === "function",
        reads: ([schema]: JsonSchema[]) => schema,
        output: ([schema]: JsonSchema[]) => orConstant(schema!, given),
      },
    });
  },
) as unknown as Fallback;
