import type { Plan, Settings } from "@inv/protocol";
import { mayChange, mayStillChange } from "./plan-facts.js";
import { Source } from "./source.js";

/**
 * - `root`: the whole of `try` with no options. It has no scope until something needs one.
 * - `part`: `(value, s, up, d)`, where the trail `up` leads from the scope `s` to the value, at depth `d`.
 *   Without the last two it is a step.
 * - `quiet`: `(value, d, max)`, for rules that may be run again, with `max` as the limit of depth. It needs no position,
 *   since it makes no errors: it gives the output, `NO`, or `UNSURE` to leave it to the others.
 */
export type UnitKind = "root" | "part" | "quiet";

/** A function that is generated when it is first called. */
export interface Cell {
  run: (...args: never[]) => unknown;
}

/** What a unit needs of the compiler. */
export interface Linker {
  readonly settings: Settings;
  /** Another engine runs the code, and must be the one to call any function that cannot be repeated. */
  readonly isHosted: boolean;
  /**
   * How many parts of the rules are not known to be pure, as a reference is until it has been resolved. While there
   * are any, a `NO` may have skipped a call to a user's function, and does not count.
   */
  doubts: number;
  /** Source that checks the variable `value` against a plan and leaves the output in it. It may `break exit` to fail. */
  emit(unit: Unit, plan: Plan, value: string, place: Place, exit: string): string;
  /** A plan as a function of its own. */
  cell(kind: "part" | "quiet", getPlan: () => Plan, isDoubt?: boolean): Cell;
  /** Readies a plan that is called rather than inlined, so that its children are compiled all the same. */
  compileChildren(plan: Plan): void;
}

/** One step down: the variable of a container, the expression for a key, and the variables that cache their scope and their trail. */
export interface Level {
  readonly container: string;
  readonly key: string;
  readonly scope: string;
  readonly trail: string;
}

/** Where a value stands, from the start of its unit. */
export type Place = readonly Level[];

/** One generated function while it is written. It knows how each kind gets at a scope, a depth and a failure. */
export class Unit extends Source {
  /** How many plans are inlined so far. */
  size = 0;

  constructor(
    readonly kind: UnitKind,
    readonly linker: Linker,
  ) {
    super();
  }

  emit(plan: Plan, value: string, place: Place, exit: string): string {
    return this.linker.emit(this, plan, value, place, exit);
  }

  /** Whether a plan's output can be other than its input. Only quiet code is written late enough to know of references. */
  mayChange(plan: Plan): boolean {
    return this.kind === "quiet" ? mayStillChange(plan) : mayChange(plan);
  }

  /** The scope that the unit starts from. */
  get startScope(): string {
    return this.kind === "root" ? `(s ??= openScope(${this.constant(this.linker.settings)}, 2))` : "s";
  }

  get errorCount(): string {
    return this.kind === "root" ? "(s === undefined ? 0 : s.errors.length)" : "s.errors.length";
  }

  /** The scope at a place. It is made only when this is evaluated, which for most rules means on a failure. */
  scope(place: Place): string {
    const start = this.kind === "root" ? this.startScope : "(base ??= follow(s, up))";
    return place.reduce(
      (outer, { container, key, scope }) => `at(${scope} ??= ${outer}.enter(${container}), ${key})`,
      start,
    );
  }

  /** The last arguments of `fails`. A root knows the whole path, which spares it the scopes on the way there. */
  failureSite(place: Place): string {
    return this.kind === "root" ? `${this.startScope}, [${place.map(({ key }) => key)}]` : this.scope(place);
  }

  /** The context at a place. In a root all of it is known, and V8 drops the literal if an inlined function ignores it. */
  context(place: Place): string | undefined {
    if (this.kind !== "root") return undefined;
    const ancestors = place.map(({ container }) => container).reverse();
    const path = place.map(({ key }) => key);
    const data = this.constant(this.linker.settings.data);
    return `{ parent: ${ancestors[0]}, ancestors: [${ancestors}], path: [${path}], data: ${data} }`;
  }

  depth(place: Place): string {
    if (this.kind === "root") return `${place.length}`;
    return place.length ? `d + ${place.length}` : "d";
  }

  /** `report`, which fails; or in a quiet unit, an early end. */
  failing(report: () => string): string {
    return this.kind === "quiet" ? "return NO;" : report();
  }

  /** Ends the run if the container `value` is too deep to be entered. */
  checkDepth(value: string, place: Place): string {
    const { maxDepth } = this.linker.settings;
    // A limit ends the whole run, where a `NO` would only end one branch.
    const enter = this.kind === "quiet" ? "return UNSURE;" : `${this.scope(place)}.enter(${value});`;
    if (this.kind === "root") return place.length + 1 > maxDepth ? enter : "";
    return `if (d + ${place.length + 1} > ${this.maxDepth}) ${enter}`;
  }

  get maxDepth(): string {
    return { root: this.constant(this.linker.settings.maxDepth), part: "s.settings.maxDepth", quiet: "max" }[this.kind];
  }

  /** The call of a plan's quiet function. */
  callQuietly(getPlan: () => Plan, value: string, place: Place, isDoubt = false): string {
    return `${this.constant(this.linker.cell("quiet", getPlan, isDoubt))}.run(${value}, ${this.depth(place)}, ${this.maxDepth})`;
  }

  /** Leaves in `t` what the quiet function of a plan gives. */
  tryQuietly(getPlan: () => Plan, value: string, place: Place, isDoubt = false): string {
    const call = `t = ${this.callQuietly(getPlan, value, place, isDoubt)};`;
    // Only what may be repeated has run, so after an exception a step can start again and deal with it.
    return this.kind === "quiet" ? call : `try { ${call} } catch { t = UNSURE; }`;
  }
}

export const isMissing = (value: string): string => `(${value} === undefined || ${value} === null)`;

/** `Object.is` is a call in V8, while `!==` is specialized for what it has seen. */
export const differs = (a: string, b: string): string =>
  `(typeof ${a} === "number" ? !Object.is(${a}, ${b}) : ${a} !== ${b})`;
