import { defineCombinator, defineFactory, ensure, kindOf, withFlow } from "@inv/protocol";
import type { Build, Combinator, Plan, Rules } from "@inv/protocol";
import { guardRecursion } from "./guard-recursion.js";
import { runShared } from "./run-shared.js";

function buildFor(getRules: () => Rules): Build {
  let rules: Rules | undefined;
  // One target for each view and object mode makes recursive rules a finite graph.
  const targets = new WeakMap<object, Map<string, Plan>>();
  let isAsking = false;

  return withFlow({ kind: "reference" }, (plan, { prepare, mode, view }) => {
    let target: Plan | undefined;
    const find = (): Plan => {
      const byMode = targets.get(view) ?? new Map<string, Plan>();
      targets.set(view, byMode);
      const key = JSON.stringify(mode);
      if (!byMode.has(key)) byMode.set(key, prepare((rules ??= getRules())));
      return byMode.get(key)!;
    };
    const resolve = (plan.resolve = () => (target ??= find()));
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
    return guardRecursion((value, scope) => {
      const shared = scope.notes?.shared;
      return shared && typeof value === "object" && value
        ? runShared(resolve(), value, scope, shared)
        : resolve().run(value, scope);
    });
  });
}

/** One marker for each function, so that `const tree = () => ({ next: lazy(tree) })` is a cycle, not an endless chain. */
const markers = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * Refers to rules that are not defined yet. TypeScript cannot infer a recursive type, so name it; if the rules
 * convert, name the type of their input second.
 * @example const tree = { name: isString, children: arrayOf(lazy<Tree>(() => tree)) }
 */
export const lazy = /* @__PURE__ */ defineFactory(
  "lazy(() => rules)",
  1,
  <T = never, Input = T, const R extends Rules | void = void>(
    getRules: () => R,
  ): Combinator<[T] extends [never] ? { branches: [R] } : { becomes: T; accepts: Input }> => {
    ensure(typeof getRules === "function" && !kindOf(getRules), "lazy(() => rules) needs a function that gives rules");
    if (!markers.has(getRules)) {
      markers.set(getRules, defineCombinator({ code: "lazy", children: [], build: buildFor(getRules as () => Rules) }));
    }
    return markers.get(getRules) as never;
  },
);
