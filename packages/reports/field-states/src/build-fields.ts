import { writeProperty } from "@inv/protocol";
import type { FieldState } from "./fields-type.js";
import type { Name } from "./names.js";
import { numbering } from "./numbering.js";
import type { Slot } from "./outline/field.js";
import { Outline } from "./outline/outline.js";
import type { Tracer } from "./trace/tracer.js";

/** A leaf of `fields`, or a group of them. */
export type Node = Record<PropertyKey, unknown>;

/** After this many fields, blank groups that are alike are one object. Shared rules multiply them at each level. */
const MAX_UNSHARED = 10_000;

/** A group that is being filled. */
interface Group {
  readonly node: Node;
  readonly rest: Iterator<[Name, Slot], undefined>;
  readonly likeness: string | undefined;
  /** The tracer's count when the group began. If it has grown since, the group depends on its place and is not shared. */
  readonly placeBoundSteps: number;
}

/** The fields of a run, with no errors on them yet. It loops, since a model may be as deep as the stack allows. */
export function buildFields(tracer: Tracer): Node {
  const outline = new Outline(tracer);
  const numberOf = numbering();
  const blanks = new Map<string | undefined, Node>();
  const open: Group[] = [];
  let count = 0;

  function nodeFor(slot: Slot): Node {
    const likeness = ++count > MAX_UNSHARED ? likenessOf(slot, numberOf) : undefined;
    if (blanks.has(likeness)) return blanks.get(likeness)!;
    const { placeBoundSteps } = tracer;
    const { value, isRequired, parts } = outline.fieldIn(slot);
    if (!parts) return { value, isRequired } satisfies FieldState;
    const node = {};
    open.push({ node, rest: parts.entries(), likeness, placeBoundSteps });
    return node;
  }

  const root = nodeFor(outline.root());
  for (let group; (group = open.at(-1));) {
    const { value: part } = group.rest.next();
    if (part) writeProperty(group.node, part[0], nodeFor(part[1]));
    else {
      open.pop();
      if (group.likeness && group.placeBoundSteps === tracer.placeBoundSteps) blanks.set(group.likeness, group.node);
    }
  }
  return root;
}

/** For a slot that the model has no value for: a text that is the same wherever the same rules stand. */
function likenessOf(slot: Slot, numberOf: (thing: unknown) => number): string | undefined {
  if ("parts" in slot) return undefined;
  if ("slots" in slot) {
    const texts = slot.slots.map((each) => likenessOf(each, numberOf));
    return texts.includes(undefined) ? undefined : `${slot.requires}(${texts})`;
  }
  const { value, run, applies, blank } = slot.at;
  return value === undefined && !run ? `${numberOf(slot.list)} ${applies} ${numberOf(blank)}` : undefined;
}
