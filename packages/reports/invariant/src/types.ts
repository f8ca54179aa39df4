import type { Combinator, Context, Loose, Marker, Rule, Rules } from "@inv/protocol";

export interface InvariantOptions {
  /** Why it must hold, or how to make it hold. A failing report shows it, and JSON Schema carries it. */
  readonly description?: string | undefined;
  /** Gives the value to check. The output is then the original value, unchanged. */
  readonly input?: ((value: Loose, context: Context) => unknown) | undefined;
  /** Whether every child must hold, which is the default, or at least one. */
  readonly mode?: "all" | "any" | undefined;
  /** Whether to stop as soon as the verdict is known. The default is `true`. */
  readonly shortCircuit?: boolean | undefined;
}

/** A rule with a title. `Mode` is its mode, and `Mapped` says whether it has an `input`. */
export type Invariant<R = Rules, Mode = "all", Mapped = false> = Combinator<InvariantEffect<R, Mode, Mapped>> & {
  readonly title: string;
  /** For types only. */
  readonly "~invariant": [rules: R, mode: Mode, mapped: Mapped];
};

export type ModeOf<Options, Otherwise> = "mode" extends keyof Options
  ? Exclude<Options["mode"], undefined> | (undefined extends Options["mode"] ? Otherwise : never)
  : Otherwise;

export type MappedBy<Options, Otherwise> = "input" extends keyof Options
  ? [Options["input"]] extends [undefined]
    ? Otherwise
    : undefined extends Options["input"]
      ? true | Otherwise
      : true
  : Otherwise;

type InvariantEffect<R, Mode, Mapped> = [Mapped] extends [true]
  ? { is: unknown }
  : { branches: [...Branches<R, Mode>, ...(true extends Mapped ? [[]] : [])] };

/** Where the mode is not known, the type must cover both. */
type Branches<R, Mode> = [Mode] extends ["all"]
  ? [AsChecks<R>]
  : [Mode] extends ["any"]
    ? [Alternatives<R>]
    : [AsChecks<R>, Alternatives<R>];

type Alternatives<R> = R extends readonly unknown[] ? AsChecks<Exclude<R[number], null | false>> : AsChecks<R>;

/** The rules, with each bare function as the check that it is here. */
type AsChecks<R> = Rules extends R
  ? R
  : R extends Marker
    ? R
    : R extends readonly unknown[]
      ? { [I in keyof R]: AsChecks<R[I]> }
      : R extends (value: Loose, ...rest: never[]) => value is infer T
        ? Rule<{ is: T }>
        : R extends (...args: never[]) => unknown
          ? Rule<{ is: unknown }>
          : R;
