import { ensureStackRoom, isRecord, isStackOverflow, readProperty } from "@inv/protocol";
import type { CombinatorPlan, Flow, ObjectPlan, Plan } from "@inv/protocol";
import { joinFields, joinParts, nameOf, namesAlong, type Field, type Parts } from "./field.js";
import { wouldRefuseAbsence, wouldSelect } from "./questions.js";
import { relationOf } from "./relation.js";
import { isMissing, isObject, passed, type Place, type Run } from "./run.js";
import type { Tracer } from "./tracer.js";

/** Below this depth, or where the stack runs short before it, everything is one leaf. */
const MAX_DEPTH = 500;

/** Rules may make new references without end, and only a value would stop them. */
const MAX_BLANK_REFERENCES = 4;

/** The rule that kept an array's items from being checked may be the one that guards its length. */
const MAX_UNCHECKED_ITEMS = 1000;

/** Where a plan stands, and what became of it. */
interface At {
  readonly place: Place;
  readonly value: unknown;
  /** Unset if the plan did not run: the value was missing, an earlier rule failed, or another branch was taken. */
  readonly run: Run | undefined;
  /** `"maybe"` in one of several open alternatives, and `"no"` in a branch that was not taken. */
  readonly applies: "yes" | "maybe" | "no";
  /** A combinator above threw the outputs away. */
  readonly discards: boolean;
  /** The references above that were followed with no value to lead the way. */
  readonly blanks: readonly Plan[];
}

const idle = (at: At): At => ({ ...at, run: undefined, applies: "no" });

/** The same place, for a child of the plan. */
function within(at: At, child: Plan): At {
  const run = at.run?.children.find(({ plan, segments }) => plan === child && segments?.length === 0);
  return { ...at, run, value: run ? run.input : at.value };
}

/** Works out the fields from the record of a run, and from the plans alone where nothing ran. */
export class Outline {
  readonly #tracer: Tracer;
  readonly #followed = new Set<unknown>();
  /** Alternatives share the runs of recursive rules. Outlining them once keeps a recursive union linear. */
  readonly #shared = new Map<Run, Parts | undefined>();

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
  }

  root(): Field {
    const run = this.#tracer.root;
    const { plan, place, input } = run;
    return this.#field(plan, { place, value: input, run, applies: "yes", discards: false, blanks: [] });
  }

  #field(list: Plan, at: At): Field {
    const parts = this.#partsWithinReach(list, at);
    const isOutput = !!at.run && !at.discards;
    const isRequired = !parts && at.applies !== "no" && wouldRefuseAbsence(this.#tracer, list, at.place, at.run);
    return { value: isOutput ? at.run!.output : at.value, isOutput, isRequired, parts };
  }

  #partsWithinReach(list: Plan, at: At): Parts | undefined {
    const { depth } = at.place.scope;
    try {
      ensureStackRoom(depth);
      return depth < MAX_DEPTH ? this.#list(list, at) : undefined;
    } catch (thrown) {
      if (isStackOverflow(thrown, depth)) return undefined;
      throw thrown;
    }
  }

  #list(list: Plan, at: At): Parts | undefined {
    let parts: Parts | undefined;
    let { value } = at;
    for (const plan of list.children) {
      if (plan.kind !== "object" && plan.kind !== "combinator") continue;
      const here = within({ ...at, value }, plan);
      parts = joinParts(parts, plan.kind === "object" ? this.#object(plan, here) : this.#combinator(plan, here));
      if (here.run) value = here.run.output;
    }
    return parts;
  }

  #object(plan: ObjectPlan, at: At): Parts | undefined {
    if (!fits(at, isRecord)) return undefined;
    const runs = new Map(at.run?.children.map((run) => [run.plan, run]));
    const container = isRecord(at.value) ? at.value : {};
    const parts = new Map<string | symbol, Field>();
    for (const [index, key] of plan.keys.entries()) {
      const list = plan.children[index]!;
      const run = runs.get(list);
      parts.set(key, this.#field(list, run ? atRun(at, run) : atPart(at, container, key)));
    }
    return parts;
  }

  #combinator(plan: CombinatorPlan, at: At): Parts | undefined {
    const { flow } = plan.rule.build;
    if (plan.resolve) return this.#reference(plan.resolve(), at);
    if (flow?.kind === "choice") return this.#choice(plan, flow, at);
    const { run } = at;
    if (run && passed(run) && run.output === run.input) at = { ...at, discards: true };
    const branches = plan.children.filter((_, index) => plan.rule.children[index]!.part === undefined);
    let parts = branches.length ? this.#branches(plan, branches, at) : undefined;
    // An easy combinator prepares rules as it goes, so only its run knows them.
    for (const child of run?.children ?? []) {
      if (child.segments?.length !== 0 || branches.includes(child.plan)) continue;
      parts = joinParts(parts, this.#list(child.plan, lost(child, run!) ? idle(at) : atRun(at, child)));
    }
    return joinParts(parts, this.#ownParts(plan, at));
  }

  #reference(target: Plan, at: At): Parts | undefined {
    const here = within(at, target);
    if (here.run) {
      if (!this.#shared.has(here.run)) this.#shared.set(here.run, this.#list(target, here));
      return this.#shared.get(here.run);
    }
    if (at.applies === "yes" && isObject(at.value) && this.#tracer.root.ended && !this.#followed.has(at.value)) {
      this.#followed.add(at.value);
      return this.#list(target, here);
    }
    if (at.blanks.includes(target) || at.blanks.length === MAX_BLANK_REFERENCES) return undefined;
    return this.#list(target, { ...here, blanks: [...at.blanks, target] });
  }

  #choice({ children }: CombinatorPlan, { select, tag }: Flow & { kind: "choice" }, at: At): Parts | undefined {
    const selected = (): number | undefined =>
      at.run
        ? children.findIndex((branch) => within(at, branch).run)
        : wouldSelect(this.#tracer, select, at.value ?? {}, at.place);

    if (tag) {
      // Branches of a tagged union give one name different meanings, so only the selected one has fields.
      if (!fits(at, isRecord)) return undefined;
      const value = isRecord(at.value) ? readProperty(at.value, tag.key) : undefined;
      const own = new Map([[tag.key, { value, isOutput: false, isRequired: at.applies !== "no", parts: undefined }]]);
      const branch = children[selected() ?? -1];
      return joinParts(own, branch && this.#list(branch, within(at, branch)));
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
      const taken = run?.children.find((child) => (passed(run) ? passed(child) : child.error === run.error));
      return taken ? this.#taking(taken.plan, branches, at) : this.#open(branches, at);
    }
    let parts: Parts | undefined;
    for (const branch of branches) {
      const here = within(at, branch);
      const counts = !run || (here.run ? !lost(here.run, run) : relation === "all");
      parts = joinParts(parts, this.#list(branch, counts ? here : idle(at)));
    }
    return parts;
  }

  /** The fields of all the branches, so that a form keeps its shape, with those of the others not required. */
  #taking(taken: Plan | undefined, branches: readonly Plan[], at: At): Parts | undefined {
    let parts: Parts | undefined;
    for (const branch of branches) {
      parts = joinParts(parts, this.#list(branch, branch === taken ? within(at, branch) : idle(at)));
    }
    return parts;
  }

  /** The fields of alternatives of which none is taken yet. */
  #open(branches: readonly Plan[], at: At): Parts | undefined {
    const open: At = { ...at, applies: at.applies === "no" ? "no" : "maybe", discards: true };
    const all = branches.map((branch) => this.#list(branch, within(open, branch)));
    const groups = all.filter((parts) => parts !== undefined);
    if (!groups.length || (isMissing(at.value) && groups.length < all.length)) return undefined;
    return groups.reduce((a, b) => joinParts(a, b, true)!);
  }

  /** The children that run on parts of the value. */
  #ownParts(plan: CombinatorPlan, at: At): Parts | undefined {
    const parts = new Map<string | symbol, Field>();
    for (const run of at.run?.children ?? []) {
      const [name, ...below] = namesAlong(run.segments ?? []);
      if (name === undefined || below.includes(undefined)) continue;
      const field = below.reduceRight(wrapped, this.#field(run.plan, atRun(at, run)));
      parts.set(name, joinFields(parts.get(name), field));
    }

    const hasItems = plan.rule.build.flow?.kind === "items";
    let isGroup = parts.size > 0;
    for (const [index, { part }] of plan.rule.children.entries()) {
      if (part === undefined || typeof part === "object") continue;
      const isList = hasItems || typeof part === "number";
      if (!fits(at, isList ? Array.isArray : isObject)) continue;
      isGroup = true;
      const container = isObject(at.value) ? at.value : isList ? [] : {};
      // A limit is there to bound the work, so the items after it get no fields.
      const listsItems = hasItems && Array.isArray(container) && !at.run && this.#tracer.root.ended;
      for (const key of part !== true ? [part] : listsItems ? container.slice(0, MAX_UNCHECKED_ITEMS).keys() : []) {
        const name = nameOf(key);
        if (!parts.has(name)) parts.set(name, this.#field(plan.children[index]!, atPart(at, container, key)));
      }
    }
    return isGroup ? parts : undefined;
  }
}

/** Whether a child failed without failing its combinator. */
const lost = (child: Run, combinator: Run): boolean => passed(combinator) && !passed(child);

/** Rules that may not apply give no fields to a value of another kind, which then stays a leaf. */
const fits = ({ applies, value }: At, isOfKind: (value: unknown) => boolean): boolean =>
  applies === "yes" || isMissing(value) || isOfKind(value);

const atRun = (at: At, run: Run): At => ({ ...at, run, place: run.place, value: run.input });

/** Where a part stands that nothing has checked. */
function atPart(at: At, container: object, key: PropertyKey): At {
  const scope = at.place.scope.enter(container);
  scope.key = key;
  const value = readProperty(container as Record<PropertyKey, unknown>, key);
  return { ...at, run: undefined, value, place: { scope, pathLength: at.place.pathLength + 1 } };
}

const wrapped = (field: Field, name: string | symbol | undefined): Field => ({
  value: undefined,
  isOutput: false,
  isRequired: false,
  parts: new Map([[name!, field]]),
});
