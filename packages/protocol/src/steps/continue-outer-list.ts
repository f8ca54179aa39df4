import type { Build } from "../contract/markers.js";
import type { ListPlan, Plan, Step } from "../contract/plan.js";
import { runInOrder } from "../engine/run-in-order.js";

const isAtEnd = (plan: Plan): boolean => plan.kind === "validator" && !!plan.rule.atEnd;

/**
 * Makes a wrapper's children continue the list that it stands in, so that a `required` among them is judged when
 * that list ends. Each step that waits goes through `wrap` first.
 */
export function continuingOuterList(build: Build, wrap: (step: Step) => Step = (step) => step): Build {
  const continuing: Build = (plan, site) => {
    for (const list of plan.children as ListPlan[]) {
      if (!list.defers && !list.children.some(isAtEnd)) continue;
      defer(list, wrap);
      plan.adaptList = defer;
    }
    return build(plan, site);
  };
  return Object.assign(continuing, { flow: build.flow });
}

/** Makes a list gather the steps that wait for its end. It runs them, or with `wrap` hands them on outwards. */
function defer(list: ListPlan, wrap?: (step: Step) => Step): void {
  const body = list.children.filter((plan) => !isAtEnd(plan));
  const atEnd = list.children.filter(isAtEnd);
  list.defers = true;
  list.run = (value, scope) => {
    const { errors, notes } = scope;
    const before = errors.length;
    const due: Step[] = [];
    const own = scope.fork(errors);
    own.notes = Object.assign({}, notes, { due });
    value = runInOrder(body, value, own);
    if (atEnd.length) due.push((last, where) => runInOrder(atEnd, last, where));
    for (const step of due) {
      if (errors.length > before) break;
      if (wrap && notes?.due) notes.due.push(wrap(step));
      else step(value, scope);
    }
    return value;
  };
}
