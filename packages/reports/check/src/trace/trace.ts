import { execute, openScope, prepareVisiting, resultOf, type Result } from "@inv/core";
import { isHalt, isRuleError, isStackOverflow } from "@inv/protocol";
import type { PathSegment, Plan, Rules, Scope, Settings, ValidationError } from "@inv/protocol";
import { exceptionFailure } from "./exception-failure.js";

/** One run of one plan. It holds no input, but for what its errors hide. */
export interface Frame {
  readonly plan: Plan;
  readonly depth: number;
  /** The runs that it started, less those that no report would show. */
  frames: Frame[];
  /** What it added to its scope. Whoever ran it may have discarded them. */
  errors: readonly ValidationError[];
  /** The warnings that it gave. They are lost if its branch is. */
  warnings: readonly ValidationError[];
  /** Where it stood. Only a frame with errors or warnings has it. */
  path: readonly PathSegment[];
  endsMissing: boolean;
  /** A limit ended it before it was done. */
  halted: boolean;
  /** Something that it ran passed. */
  hasPass: boolean;
  /** The error that stands for an exception in it, or below it. */
  exception: ValidationError | undefined;
}

export interface Trace {
  /** The frame of the root list, with every error and warning of the run. */
  readonly root: Frame;
  readonly result: Result<unknown>;
}

/** Plans nested deeper leave no frames, and their errors are shown by path. That bounds a report on recursive rules. */
const MAX_LEVELS = 48;

/** Below this, plans run bare, so that `check` goes as deep as the engine does before the stack runs out. */
const MAX_WATCHED_LEVELS = 256;

/** Once so many frames are kept, a part that fails leaves none. Each of a thousand items may have thousands of keys. */
const MAX_FRAMES = 50_000;

const NONE: readonly never[] = [];

export const newFrame = (plan: Plan, depth: number): Frame => ({
  plan,
  depth,
  frames: [],
  errors: NONE,
  warnings: NONE,
  path: NONE,
  endsMissing: false,
  halted: false,
  hasPass: false,
  exception: undefined,
});

/** Whether the rules hold a `required`, which says what is wrong with a missing value better than the others can. */
function requires(plan: Plan, seen = new Set<Plan>()): boolean {
  if (plan.kind === "validator") return !!plan.rule.atEnd;
  if (plan.sees === false || (plan.kind !== "list" && plan.children.length !== 1) || seen.has(plan)) return false;
  seen.add(plan);
  return plan.children.some((child) => requires(child, seen));
}

/** Runs the rules in the core's engine, and records what ran. An exception fails the rule that threw it. */
export function trace(rules: Rules, value: unknown, settings: Settings): Trace {
  const stack: Frame[] = [];
  const bared = new Map<Plan, Plan["run"]>();
  let root: Frame | undefined;
  let kept = 0;

  function close(frame: Frame, level: number, scope: Scope, before: number, keptBefore: number): void {
    // More than one is left if the stack ran out while another was closing.
    while (stack.length > level) stack.pop();
    if (level === MAX_WATCHED_LEVELS && bared.size) {
      for (const [plan, watched] of bared) plan.run = watched;
      bared.clear();
    }
    const parent = level ? stack[level - 1] : undefined;
    const hasFailed = scope.errors.length > before;
    if (!parent) root = frame;
    else if (hasFailed) parent.exception ??= frame.exception;
    else parent.hasPass = true;
    if (!parent || level > MAX_LEVELS) return;
    if (hasFailed) frame.errors = scope.errors.slice(before);
    if (hasFailed || frame.warnings.length) frame.path = scope.path;
    if (frame.depth > parent.depth && (!hasFailed || keptBefore > MAX_FRAMES)) {
      // There is no end to the items of a collection, or to what a property may hold.
      kept = keptBefore;
      if (hasFailed || parent.plan.kind !== "object") return;
      frame.frames = [];
    }
    kept++;
    parent.frames.push(frame);
  }

  function recover(thrown: unknown, frame: Frame, level: number, input: unknown, scope: Scope): void {
    // `lazy` turns an overflow on deep input into `tooDeep`.
    if (isHalt(thrown) || isRuleError(thrown) || isStackOverflow(thrown, level)) throw thrown;
    scope.fail(exceptionFailure(thrown, input, scope), input);
    frame.exception = scope.errors.at(-1);
  }

  function watch(visited: Plan): void {
    const { run } = visited;
    visited.run = (input, outer) => {
      if (stack.length > MAX_WATCHED_LEVELS) {
        if (!bared.has(visited)) bared.set(visited, visited.run);
        visited.run = run;
        return visited.run(input, outer);
      }
      const frame = newFrame(visited, outer.depth);
      const level = stack.push(frame) - 1;
      // Its warnings are gathered apart, to tell whose they are, and passed on at its end.
      const scope = level > MAX_LEVELS ? outer : outer.isolate(outer.errors);
      const keptBefore = kept;
      const before = scope.errors.length;
      frame.halted = true;
      try {
        try {
          input = run.call(visited, input, scope);
        } catch (thrown) {
          recover(thrown, frame, level, input, scope);
        }
        // Another branch may make up for one that threw, but `not` must not turn an exception into a pass.
        if (frame.exception && !frame.hasPass && scope.errors.length === before) scope.report(frame.exception);
        frame.endsMissing = input === undefined || input === null;
        frame.halted = false;
        return input;
      } finally {
        if (scope !== outer) frame.warnings = scope.warnings ?? NONE;
        for (const warning of frame.warnings) outer.warn(warning);
        close(frame, level, scope, before, keptBefore);
      }
    };
  }

  const plan = prepareVisiting(rules, watch, 2);
  const scope = openScope(settings, 2);
  if ((value === undefined || value === null) && !requires(plan)) scope.notes = { forcedAt: 0 };
  const output = execute(plan, value, scope);
  root!.errors = scope.errors;
  root!.warnings = scope.warnings ?? NONE;
  return { root: root!, result: resultOf(output, scope) };
}
