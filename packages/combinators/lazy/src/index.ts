import { defineCombinator, defineFactory, ensure, kindOf, withFlow } from "@inv/protocol";
import type { Build, Combinator, Plan, Rules } from "@inv/protocol";
import { referenceStep } from "./reference-step.js";
import { targetFor } from "./targets.js";

function rulesFrom(getRules: () => Rules): Rules {
  const rules = getRules();
  // An object literal may have a rule under the key `then`, so only the tag tells a promise.
  const isPromise = Object.prototype.toString.call(rules) === "[object Promise]";
  // Nobody else will handle its rejection.
  if (isPromise) Promise.resolve(rules).catch(() => {});
  ensure(!isPromise, "The function of lazy(() => rules) must not be async; load the rules first, and return them");
  return rules;
}

function buildFor(getRules: () => Rules): Build {
  const flow: { kind: "reference"; rules: Rules | undefined } = { kind: "reference", rules: undefined };
  let isAsking = false;

  return withFlow(flow, (plan, site) => {
    let target: Plan | undefined;
    const resolve = (plan.resolve = () => (target ??= targetFor((flow.rules ??= rulesFrom(getRules)), site)));
    plan.seesMissing = () => {
      // Rules that lead back here add nothing to the answer.
      if (isAsking) return false;
      isAsking = true;
      try {
        return resolve().seesMissing();
      } finally {
        isAsking = false;
      }
    };
    return referenceStep(resolve);
  });
}

/** One marker for each function, so that `const tree = () => ({ next: lazy(tree) })` is a cycle, not an endless chain. */
const markers = /* @__PURE__ */ new WeakMap<object, unknown>();

type Lazy = {
  readonly usage: string;
  // With a named type, the compiler must not read the function's body, which leads back to the constant that it is
  // working out. Two unlike signatures keep it out, and `this` turns other calls away before it looks at the function.
  <T = never, Input = T>(
    this: [T] extends [never] ? never : unknown,
    getRules: (() => void) | ((none?: never) => void),
  ): Combinator<{ becomes: T; accepts: Input }>;
  <T = never, Input = T, const R extends Rules | void = void>(
    getRules: () => R,
  ): Combinator<[T] extends [never] ? { branches: [R] } : { becomes: T; accepts: Input }>;
};

/**
 * Refers to rules that are not defined yet. TypeScript cannot infer a recursive type, so name it; if the rules
 * convert, name the type of their input second.
 * @example const tree = { name: isString, children: arrayOf(lazy<Tree>(() => tree)) }
 */
export const lazy = /* @__PURE__ */ defineFactory("lazy(() => rules)", 1, (getRules: () => Rules) => {
  ensure(typeof getRules === "function" && !kindOf(getRules), "lazy(() => rules) needs a function that gives rules");
  if (!markers.has(getRules)) {
    markers.set(getRules, defineCombinator({ code: "lazy", children: [], build: buildFor(getRules) }));
  }
  return markers.get(getRules);
}) as Lazy;
