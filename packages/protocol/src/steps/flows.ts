import type { Build, Flow, Select, Tag } from "../contract/markers.js";
import type { CombinatorPlan } from "../contract/plan.js";
import type { Loose } from "../types/rules.js";
import { isDecided } from "../engine/is-decided.js";
import { passesQuickly } from "../engine/quick-test.js";

/** Attaches a flow to a `build` function. The step must keep the flow's promise, since a compiler may not run it. */
export const withFlow = (flow: Flow, build: Build): Build => {
  (build as { flow: Flow }).flow = flow;
  return build;
};

/** Builds a step that runs the only child on each item of an array, and fails as the marker says on anything else. */
export const eachItem: Build = /* @__PURE__ */ withFlow({ kind: "items" }, ({ children, rule }) => (value, scope) => {
  if (!Array.isArray(value)) return scope.fail(rule, value);
  const inner = scope.enter(value);
  const list = children[0]!;
  let output: unknown[] = value;
  for (let index = 0; index < value.length; index++) {
    const item: unknown = value[index];
    if (passesQuickly(list.quickTest, item)) continue;
    inner.key = index;
    const result = list.run(item, inner);
    if (isDecided(scope)) break;
    if (typeof item === "number" ? Object.is(result, item) : result === item) continue;
    if (output === value) output = [...value];
    output[index] = result;
  }
  return output;
});

/** A rule inside a wrapper may need a say in the list that the wrapper stands in, as a stripping literal does. */
function passOnAdapter(plan: CombinatorPlan): void {
  for (const list of plan.children) {
    for (const { adaptList } of list.children as Loose[]) if (adaptList?.isPassedOn) plan.adaptList ??= adaptList;
  }
}

/** Builds a step that runs the only child and does nothing else. */
export const sameValue: Build = /* @__PURE__ */ withFlow({ kind: "same" }, (plan) => {
  const { children } = plan;
  passOnAdapter(plan);
  return (value, scope) => children[0]!.run(value, scope);
});

const isOfStrings = (tag: Tag<unknown> | undefined): tag is Tag | undefined =>
  !tag || tag.values.every((value) => typeof value === "string");

/** Builds a step that runs the child which `select` names, or none. */
export const chooseOne = (select: Select, tag?: Tag<string | number | boolean>): Build =>
  withFlow(isOfStrings(tag) ? { kind: "choice", select, tag } : { kind: "choice", select, scalarTag: tag }, (plan) => {
    const { children } = plan;
    passOnAdapter(plan);
    return (value, scope) => {
      const index = select(value, scope);
      return index < 0 ? value : children[index]!.run(value, scope);
    };
  });
