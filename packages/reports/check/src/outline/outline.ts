import { translate } from "@inv/core";
import type { Catalog, PathSegment, Plan, ValidationError } from "@inv/protocol";
import { isNotable, isViolated, type CheckStatus, type Entry } from "../entry.js";
import { EXCEPTION } from "../trace/exception-failure.js";
import { newFrame, type Frame } from "../trace/trace.js";
import { attributeErrors, type Attribution } from "./attribute-errors.js";
import { givenTitle, inWrittenOrder, titleOf, traitsOf } from "./titles.js";

/** After this many entries, rules that did not run and sub-errors get none of their own. Both can multiply. */
const MAX_ENTRIES = 50_000;

/** Sub-errors nested deeper than this give way to the innermost of them. */
const MAX_SUB_ERROR_LEVELS = 4;

const statusOf = (frame: Frame): CheckStatus =>
  frame.errors.length ? "violated" : frame.halted ? "unchecked" : "satisfied";

const notRun = (plan: Plan): Frame => ({ ...newFrame(plan, 0), halted: true });

/** A failed group that only gathers its children, as an object does. It says nothing that they do not. */
const isPlainGroup = (entry: Entry): boolean =>
  isViolated(entry) && entry.mode === "all" && !entry.isTitled && !entry.description && !entry.message;

function holds(plan: Plan, part: Plan): boolean {
  const within = new Set([plan]);
  for (const each of within) for (const child of each.children) within.add(child);
  return within.has(part);
}

function* warningsIn({ warning, children }: Entry): Generator<ValidationError> {
  if (warning) yield warning;
  for (const child of children) yield* warningsIn(child);
}

/** Entries for a part of the value. A plain group gives way to its children, so nested objects read as a flat list. */
const under = (label: readonly PathSegment[], entries: readonly Entry[]): Entry[] =>
  entries
    .flatMap((entry) => (isPlainGroup(entry) ? opened(entry) : entry))
    .map((entry) => ({ ...entry, label: [...label, ...entry.label] }));

const opened = (group: Entry): Entry[] =>
  under(
    group.label,
    group.children.filter((entry) => isNotable(entry) || entry.label.length),
  );

/** Turns a trace into the entries of a report. */
export const outline = (root: Frame, messages: Catalog | undefined): Entry => new Outliner(root, messages).root();

class Outliner {
  readonly #root: Frame;
  readonly #messages: Catalog | undefined;
  /** The warnings of the run that have no entry yet. */
  readonly #unclaimed: Set<ValidationError>;
  #entries = 0;

  constructor(root: Frame, messages: Catalog | undefined) {
    this.#root = root;
    this.#messages = messages;
    this.#unclaimed = new Set(root.warnings);
  }

  /** The entry for the whole run. A warning whose rule has no line of its own stands under it, by path. */
  root(): Entry {
    const entry = this.#list(this.#root);
    const shown = new Set(warningsIn(entry));
    const rest = this.#root.warnings
      .filter((warning) => !shown.has(warning))
      .map((warning) => this.#warning(warning, 0));
    if (!rest.length) return entry;
    if (entry.warning) return this.#group(this.#root, [entry, ...rest]);
    return { ...entry, children: [...entry.children, ...rest] };
  }

  /** The entry for a run of a list. A list of one rule is that rule. */
  #list(frame: Frame): Entry {
    const { entries, own } = this.#members(frame.plan, frame);
    const extra = this.#errors(own, frame);
    if (entries.length !== 1) {
      return this.#group(frame, [
        ...entries.flatMap((entry) => (isPlainGroup(entry) ? entry.children : entry)),
        ...extra,
      ]);
    }
    const [only] = entries as [Entry];
    if (!extra.length) return only;
    // A limit was reached, which the engine reports outside of any rule.
    return { ...only, status: "violated", mode: only.mode ?? "all", children: [...only.children, ...extra] };
  }

  #group(frame: Frame, children: readonly Entry[]): Entry {
    const text = titleOf(frame.plan, this.#messages);
    return { label: [], text, status: statusOf(frame), mode: children.length ? "all" : undefined, children };
  }

  /** An entry for each rule of a list. `holder` is the run of that list, or of a combinator that ran the rules itself. */
  #members(list: Plan, holder: Frame): { entries: Entry[]; own: readonly ValidationError[] } {
    const ran = new Map(holder.frames.map((frame) => [frame.plan, frame]));
    const members = new Set(list.children);
    const frames = holder.frames.filter(({ plan }) => members.has(plan));
    let { own } = attributeErrors({ ...holder, frames });
    // A `required` under a wrapper runs when the outer list ends. Its failure belongs to the wrapper.
    const late = holder.frames.find((frame) => frame.errors.length && !members.has(frame.plan));
    const owner = late && list.children.find((plan) => holds(plan, late.plan));
    if (owner) {
      ran.set(owner, { ...newFrame(owner, 0), errors: own, path: holder.path });
      own = [];
    }
    const hasRun = !!frames.length || !holder.halted;
    const isPresent = hasRun && !(holder.plan === list ? holder : frames.at(-1))?.endsMissing;
    const entries = inWrittenOrder(list).map((plan) =>
      // The engine does not bother a rule for missing values with one that is present.
      this.#rule(ran.get(plan) ?? (plan.sees === "only" && isPresent ? newFrame(plan, 0) : notRun(plan))),
    );
    return { entries, own };
  }

  #rule(frame: Frame): Entry {
    const { plan } = frame;
    const meta = traitsOf(plan)?.meta;
    const isTitled = givenTitle(plan) !== undefined;
    const description = typeof meta?.description === "string" ? meta.description : undefined;
    const { entries, own, mode = "all", heading } = this.#contents(frame);
    const [first] = own;
    const isOwnFailure = own.length === 1 && first!.path.length === frame.path.length && !first!.subErrors?.length;

    if (isOwnFailure && (isTitled || !entries.length)) {
      const message = this.#message(first!);
      const keepsTitle = isTitled || first!.code === EXCEPTION;
      const text = keepsTitle ? titleOf(plan, this.#messages) : message;
      const entry: Entry = { label: [], text, status: "violated", message, description, isTitled, children: entries };
      return entries.length ? { ...entry, mode } : entry;
    }
    const extra = this.#errors(own, frame);
    const warnings = this.#warnings(frame, frame.path.length);
    // Undeclared keys are reported first.
    const children = plan.kind === "object" ? [...extra, ...entries, ...warnings] : [...entries, ...extra, ...warnings];
    const [only] = children;
    const isWrapper = !isTitled && !description && !heading && (plan.kind === "combinator" || !!only?.warning);
    if (isWrapper && children.length === 1 && !only!.label.length && only!.status === statusOf(frame)) return only!;
    const group = { ...this.#group(frame, children), isTitled, description, mode: children.length ? mode : undefined };
    return heading && !isTitled ? { ...group, text: this.#message(heading) } : group;
  }

  #contents(frame: Frame): Contents {
    const { plan } = frame;
    if (++this.#entries > MAX_ENTRIES && frame.halted && !frame.errors.length) return { entries: [], own: [] };
    if (plan.kind === "object") return this.#properties(frame, plan.keys);
    if (plan.kind !== "combinator") return { entries: [], own: frame.errors };
    const { meta, build, message, customMessage } = plan.rule;
    const attribution = attributeErrors(frame);

    if (meta?.mode === "all" && plan.children.length === 1) {
      const list = plan.children[0]!;
      const run = frame.frames.find((below) => below.plan === list);
      // An invariant may run the rules one by one. If none did and it failed, it never got to them.
      const holder = run ?? { ...frame, halted: frame.halted || !!frame.errors.length };
      const { entries, own } = this.#members(list, holder);
      const isOneGroup = entries.length === 1 && isPlainGroup(entries[0]!);
      return {
        entries: isOneGroup ? [...entries[0]!.children] : entries,
        own: run ? [...own, ...attribution.own] : own,
      };
    }
    const heading = attribution.own.find((error) => error.subErrors);
    if (meta?.mode === "any" || (build.flow?.kind === "first" && heading)) {
      const ran = new Map(frame.frames.map((below) => [below.plan, below]));
      const entries = plan.children.map((list) => this.#list(ran.get(list) ?? notRun(list)));
      const headed = entries.length ? heading : undefined;
      return { entries, own: attribution.own.filter((error) => error !== headed), mode: "any", heading: headed };
    }
    // What passed inside a rule that can fail by itself, as `not` can, need not be what that rule wants.
    const showsPasses = message === undefined && customMessage === undefined && !meta?.easy;
    return { entries: this.#runs(frame, attribution, showsPasses), own: attribution.own };
  }

  /** Entries for what a combinator ran: on the value itself, or on parts, of which only the failed ones are shown. */
  #runs(frame: Frame, { blamed }: Attribution, showsPasses: boolean): Entry[] {
    return frame.frames.flatMap((below) => {
      const label = blamed.get(below);
      if (!label && (below.errors.length || !showsPasses || !below.plan.children.length)) return [];
      const entry = below.plan.kind === "list" ? this.#list(below) : this.#rule(below);
      return label?.length ? under(label, [entry]).filter(isNotable) : entry;
    });
  }

  #properties(frame: Frame, keys: readonly PathSegment[]): Contents {
    const { blamed, own } = attributeErrors(frame);
    if (!frame.frames.length) return { entries: [], own };
    const ran = new Map(frame.frames.map((below) => [below.plan, below]));
    const entries = frame.plan.children.flatMap((list, index): Entry[] => {
      // A key that failed late in a long run has no frame, and its errors are among the object's own.
      if (!ran.has(list) && !frame.halted) return [];
      const below = ran.get(list) ?? notRun(list);
      const label = [keys[index]!];
      if (blamed.has(below)) return under(label, [this.#list(below)]);
      const warnings = this.#warnings(below, frame.path.length);
      if (warnings.length) return warnings;
      // A key with no rules, as the tag of a `variant` is, has nothing to report.
      if (!list.children.length) return [];
      const text = below.endsMissing ? "May be left out" : titleOf(list, this.#messages);
      return [{ label, text, status: statusOf(below), children: [] }];
    });
    return { entries, own };
  }

  #errors(errors: readonly ValidationError[], { path }: Pick<Frame, "path">, level = 0): Entry[] {
    return errors.map((error) => {
      while (level >= MAX_SUB_ERROR_LEVELS && error.subErrors?.length) {
        error = error.subErrors.reduce((deepest, next) => (next.path.length > deepest.path.length ? next : deepest));
      }
      const message = this.#message(error);
      const children = ++this.#entries > MAX_ENTRIES ? [] : this.#errors(error.subErrors ?? [], error, level + 1);
      return { label: error.path.slice(path.length), text: message, status: "violated", message, children };
    });
  }

  /** Entries for those of a frame's warnings that nothing below it shows. `here` is where their labels start. */
  #warnings({ warnings }: Frame, here: number): Entry[] {
    return warnings.filter((warning) => this.#unclaimed.delete(warning)).map((warning) => this.#warning(warning, here));
  }

  #warning(warning: ValidationError, here: number): Entry {
    const children = (warning.subErrors ?? []).flatMap((below) =>
      ++this.#entries > MAX_ENTRIES ? [] : this.#warning(below, warning.path.length),
    );
    return { label: warning.path.slice(here), text: this.#message(warning), status: "satisfied", warning, children };
  }

  #message(error: ValidationError): string {
    return translate([error], this.#messages)[0]!.message;
  }
}

/** What stands under a rule's line. */
interface Contents {
  readonly entries: Entry[];
  /** The errors that the entries do not show. */
  readonly own: readonly ValidationError[];
  readonly mode?: "all" | "any";
  /** The error whose sub-errors the entries show. */
  readonly heading?: ValidationError | undefined;
}
