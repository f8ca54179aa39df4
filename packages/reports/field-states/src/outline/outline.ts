import { isRecord, readProperty } from "@inv/protocol";
import type { CombinatorPlan, Flow, ObjectPlan, Plan } from "@inv/protocol";
import { addTo } from "../add-to.js";
import { nameOf, namesAlong, type Name } from "../names.js";
import { relationOf, tagKeyOf } from "../trace/plan-facts.js";
import { childrenOf, isMissing, isObject, isOnValue, passed, type Run } from "../trace/run.js";
import type { Tracer } from "../trace/tracer.js";
import { atRun, idle, isAlike, runOf, uncheckedParts, within, type At } from "./at.js";
import { followBlank } from "./blanks.js";
import { joinFields, joinParts, joinSlots, type Field, type Parts, type Slot } from "./field.js";
import { wouldRefuseAbsence, wouldSelect } from "./questions.js";

/** Below this depth, everything is one leaf. */
const MAX_DEPTH = 500;

/** The rule that kept an array's items from being checked may be the one that guards its length. */
const MAX_UNCHECKED_ITEMS = 1000;

/** Works out the fields from the record of a run, and from the plans alone where nothing ran. */
export class Outline {
  readonly #tracer: Tracer;
  readonly #followed = new Set<unknown>();
  /** What each plan has given for the field in hand. Branches that share rules would double the work at each level. */
  #known = new Map<Plan, { at: At; parts: Parts | undefined }[]>();

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
  }

  root(): Slot {
    const run = this.#tracer.root;
    const { plan, place, input } = run;
    return { list: plan, at: { place, value: input, run, applies: "yes", discards: false, blank: undefined } };
  }

  fieldIn(slot: Slot): Field {
    // `clear` would put each new table among V8's long-lived objects.
    if (this.#known.size) this.#known = new Map();
    return this.#field(slot);
  }

  #field(slot: Slot): Field {
    if ("parts" in slot) return slot;
    if ("slots" in slot) {
      const fields = slot.slots.map((each) => this.#field(each));
      return joinFields(fields, slot.requires);
    }
    const { list, at } = slot;
    const parts = at.place.scope.depth < MAX_DEPTH ? this.#list(list, at) : undefined;
    const isOutput = !!at.run && !at.discards;
    const isRequired = !parts && at.applies !== "no" && wouldRefuseAbsence(this.#tracer, list, at.place, at.run);
    return { value: isOutput ? at.run!.output : at.value, isOutput, isRequired, parts };
  }

  #list(list: Plan, at: At): Parts | undefined {
    let parts: Parts | undefined;
    let { value } = at;
    for (const plan of list.children) {
      if (plan.kind !== "object" && plan.kind !== "combinator") continue;
      const here = within(Object.is(value, at.value) ? at : { ...at, value }, plan);
      const own = this.#once(plan, here, () =>
        plan.kind === "object" ? this.#object(plan, here) : this.#combinator(plan, here),
      );
      parts = parts ? joinParts([parts, own]) : own;
      if (here.run) value = here.run.output;
    }
    return parts;
  }

  #once(plan: Plan, at: At, outline: () => Parts | undefined): Parts | undefined {
    const known = this.#known.get(plan)?.find((other) => isAlike(other.at, at));
    if (known) return known.parts;
    const parts = outline();
    addTo(this.#known, plan, { at, parts });
    return parts;
  }

  #object(plan: ObjectPlan, at: At): Parts | undefined {
    if (!fits(at, isRecord)) return undefined;
    const runs = new Map(childrenOf(at.run).map((run) => [run.plan, run]));
    const unchecked = uncheckedParts(at, isRecord(at.value) ? at.value : {});
    const parts = new Map<Name, Slot>();
    for (const [index, key] of plan.keys.entries()) {
      const list = plan.children[index]!;
      const run = runs.get(list);
      parts.set(key, { list, at: run ? atRun(at, run) : unchecked(key) });
    }
    return parts;
  }

  #combinator(plan: CombinatorPlan, at: At): Parts | undefined {
    const { flow } = plan.rule.build;
    const { run } = at;
    if (plan.resolve) {
      const target = plan.resolve();
      const here = run?.firstChild ? atRun(at, run.firstChild) : { ...at, run: undefined };
      return this.#once(target, here, () => this.#reference(target, here));
    }
    if (flow?.kind === "choice") return this.#choice(plan, flow, at);
    if (run && passed(run) && run.output === run.input) at = { ...at, discards: true };
    const branches = plan.children.filter((_, index) => plan.rule.children[index]!.part === undefined);
    const all = [branches.length ? this.#branches(plan, branches, at) : undefined];
    // An easy combinator prepares rules as it goes, so only its run knows them.
    for (const child of childrenOf(run)) {
      if (!isOnValue(child, run!) || branches.includes(child.plan)) continue;
      all.push(this.#list(child.plan, lost(child, run!) ? idle(at) : atRun(at, child)));
    }
    if (!readsWhole(plan, at.value)) all.push(this.#ownParts(plan, at));
    return joinParts(all);
  }

  #reference(target: Plan, at: At): Parts | undefined {
    if (at.run) return this.#list(target, at);
    if (at.applies === "yes" && isObject(at.value) && this.#tracer.root.ended && !this.#followed.has(at.value)) {
      this.#followed.add(at.value);
      return this.#list(target, at);
    }
    const blank = followBlank(target, at.blank);
    return blank && this.#list(target, { ...at, blank });
  }

  #choice({ children }: CombinatorPlan, flow: Flow & { kind: "choice" }, at: At): Parts | undefined {
    const tagKey = tagKeyOf(flow);
    const selected = (): number | undefined =>
      at.run
        ? children.findIndex((branch) => runOf(branch, at.run))
        : wouldSelect(this.#tracer, flow, at.value ?? {}, at.place);

    if (tagKey !== undefined) {
      // Branches of a tagged union give one name different meanings, so only the selected one has fields.
      if (!fits(at, isRecord)) return undefined;
      const value = isRecord(at.value) ? readProperty(at.value, tagKey) : undefined;
      const own = new Map([[tagKey, { value, isOutput: false, isRequired: at.applies !== "no", parts: undefined }]]);
      const branch = children[selected() ?? -1];
      return joinParts([own, branch && this.#list(branch, within(at, branch))]);
    }
    if (!at.run) {
      // A predicate is called only if some field depends on it.
      const all = this.#taking(undefined, children, at);
      if (!all || at.applies === "no") return all;
    }
    const index = selected();
    return index === undefined ? this.#open(children, at) : this.#taking(children[index], children, at);
  }

  /** The children that run on the value itself. */
  #branches(plan: CombinatorPlan, branches: readonly Plan[], at: At): Parts | undefined {
    const relation = relationOf(plan);
    const { run } = at;
    if (relation === "none") return undefined;
    if (branches.length > 1 && (relation === "any" || (relation === "unknown" && !run))) {
      // The branch that passed, or else the one whose errors were reported.
      const taken = childrenOf(run).find((child) => (passed(run!) ? passed(child) : child.error === run!.error));
      return taken ? this.#taking(taken.plan, branches, at) : this.#open(branches, at);
    }
    const all = branches.map((branch) => {
      const here = within(at, branch);
      const isLost = !!here.run && lost(here.run, run!);
      if (relation === "lenient")
        return this.#list(branch, { ...here, applies: "no", discards: at.discards || isLost });
      const counts = !run || (here.run ? !isLost : relation === "all");
      return this.#list(branch, counts ? here : idle(at));
    });
    return joinParts(all);
  }

  /** The fields of all the branches, so that a form keeps its shape, with those of the others not required. */
  #taking(taken: Plan | undefined, branches: readonly Plan[], at: At): Parts | undefined {
    const other = idle(at);
    return joinParts(branches.map((branch) => this.#list(branch, branch === taken ? within(at, branch) : other)));
  }

  /** The fields of alternatives of which none is taken yet. */
  #open(branches: readonly Plan[], at: At): Parts | undefined {
    const open: At = { ...at, applies: at.applies === "no" ? "no" : "maybe", discards: true };
    const all = branches.map((branch) => this.#list(branch, within(open, branch)));
    const groups = all.filter((parts) => parts !== undefined);
    return isMissing(at.value) && groups.length < all.length ? undefined : joinParts(groups, "all");
  }

  /** The children that run on parts of the value. */
  #ownParts(plan: CombinatorPlan, at: At): Parts | undefined {
    let parts: Map<Name, Slot> | undefined;
    for (const run of childrenOf(at.run)) {
      if (isOnValue(run, at.run!)) continue;
      const [name, ...below] = namesAlong(run.place.segments ?? []);
      if (name === undefined || below.includes(undefined)) continue;
      const slot = below.reduceRight<Slot>(wrapped, { list: run.plan, at: atRun(at, run) });
      const earlier = (parts ??= new Map()).get(name);
      parts.set(name, earlier ? joinSlots([earlier, slot], "any") : slot);
    }

    const hasItems = plan.rule.build.flow?.kind === "items";
    for (const [index, { part }] of plan.rule.children.entries()) {
      if (part === undefined || typeof part === "object") continue;
      const isList = hasItems || typeof part === "number";
      if (!fits(at, isList ? Array.isArray : isObject)) continue;
      parts ??= new Map();
      const container = isObject(at.value) ? at.value : isList ? [] : {};
      const unchecked = uncheckedParts(at, container);
      // A limit is there to bound the work, so the items after it get no fields.
      const listsItems = hasItems && Array.isArray(container) && !at.run && this.#tracer.root.ended;
      for (const key of part !== true ? [part] : listsItems ? container.slice(0, MAX_UNCHECKED_ITEMS).keys() : []) {
        if (!parts.has(nameOf(key))) parts.set(nameOf(key), { list: plan.children[index]!, at: unchecked(key) });
      }
    }
    return parts;
  }
}

/** Whether a combinator finds its parts in one value, such as a text, which a form has one box for. */
function readsWhole({ rule }: CombinatorPlan, value: unknown): boolean {
  const types = rule.meta?.types;
  if (!Array.isArray(types)) return false;
  const takesGroups = types.includes("object") || types.includes("array");
  return !takesGroups || (!isObject(value) && types.includes(typeof value));
}

/** Whether a child failed without failing its combinator. */
const lost = (child: Run, combinator: Run): boolean => passed(combinator) && !passed(child);

/** Rules that may not apply give no fields to a value of another kind, which then stays a leaf. */
const fits = ({ applies, value }: At, isOfKind: (value: unknown) => boolean): boolean =>
  applies === "yes" || isMissing(value) || isOfKind(value);

const wrapped = (slot: Slot, name: Name | undefined): Field => ({
  value: undefined,
  isOutput: false,
  isRequired: false,
  parts: new Map([[name!, slot]]),
});
