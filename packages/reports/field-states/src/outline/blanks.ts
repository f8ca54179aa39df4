import type { Plan } from "@inv/protocol";

/** Rules may make new references without end, and only a value would stop them. */
const MAX_NESTED = 4;

/** Shapes that all refer to one another would otherwise multiply at each of those levels. */
const MAX_BELOW_ONE = 50;

/** A reference that was followed with no value to lead the way. */
export interface Blank {
  readonly shape: Plan;
  readonly up: Blank | undefined;
  /** How many more may be followed below the outermost. */
  readonly room: { left: number };
}

/** The literal that some rules come down to, under any wrappers, or else the rules themselves. */
function shapeOf(list: Plan): Plan {
  for (let plan = list; ;) {
    const inner = plan.children.filter((child) => child.kind === "object" || child.children.length);
    if (inner.length !== 1) return list;
    plan = inner[0]!;
    if (plan.kind === "object") return plan;
  }
}

/** One literal has a plan for each wrapper that it stands under, so plans compare by the rules of their keys. */
const isSameShape = (a: Plan, b: Plan): boolean =>
  a === b ||
  (a.kind === "object" &&
    b.kind === "object" &&
    a.keys.length === b.keys.length &&
    a.keys.every((key, index) => key === b.keys[index] && a.children[index]!.rule === b.children[index]!.rule));

/** Follows one more reference, unless it leads back to a shape above, or there have been enough. */
export function followBlank(target: Plan, up: Blank | undefined): Blank | undefined {
  const shape = shapeOf(target);
  if (!up) return { shape, up, room: { left: MAX_BELOW_ONE } };
  let nested = 0;
  for (let blank: Blank | undefined = up; blank; blank = blank.up) {
    if (++nested === MAX_NESTED || isSameShape(blank.shape, shape)) return undefined;
  }
  return up.room.left-- > 0 ? { shape, up, room: up.room } : undefined;
}
