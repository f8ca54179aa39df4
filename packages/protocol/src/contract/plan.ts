import type { CombinatorDefinition, ObjectMode, ValidatorDefinition } from "./markers.js";
import type { Scope, UserFunction } from "./scope.js";
import type { Loose, Rules } from "../types/rules.js";

/** Checks a value, adds what is wrong to the scope, and returns the output: as much of it as there is, on a failure. */
export type Step = (value: Loose, scope: Scope) => unknown;

/** Pure tests of a present value, in order. If all give `true` it passes unchanged, and if one gives `false` it fails. */
export interface QuickTest {
  readonly test: (value: Loose) => unknown;
  /** A small number that tests of one code share. It bears on speed alone. */
  readonly site?: number | undefined;
  readonly next: QuickTest | undefined;
}

interface Node<Kind extends string, Rule> {
  readonly kind: Kind;
  readonly rule: Rule;
  readonly children: readonly Plan[];
  /**
   * Call it as a method, and look it up on each call: views replace it. Only a list skips missing values, so run
   * another kind by itself only when it should see the value.
   */
  run(value: unknown, scope: Scope): unknown;
  /** Whether anything here runs on a missing value. This resolves the references that the value would reach. */
  seesMissing(): boolean;
  /** What the marker itself declares of that. */
  readonly sees: boolean | "only" | undefined;
  /** Stands in for `run` where it can. Only a plan that no view watches has one, and a `build` may make its own of its children's. */
  quickTest?: QuickTest | undefined;
}

/** Rules in order, flattened, with those that are judged at the end last. */
export interface ListPlan extends Node<"list", Rules> {
  /** Its `run` was replaced, to take steps from `notes.due` at its end or to put some there. */
  defers?: boolean;
}

/** An object literal. `children[i]` is the list for `keys[i]`. */
export interface ObjectPlan extends Node<"object", ObjectMode> {
  readonly keys: readonly (string | symbol)[];
}

export interface CombinatorPlan extends Node<"combinator", CombinatorDefinition> {
  /** Set by the `build` of a reference to rules that are not known yet. It gives the same list every time. */
  resolve?: () => Plan;
  /** Set by a `build` that must change the list that it stands in. It is called once that list is whole. */
  adaptList?: (list: ListPlan) => void;
}

/** A prepared rule: data for views to read, and a step to run. The root and each child of a combinator is a list. */
export type Plan =
  ListPlan | ObjectPlan | CombinatorPlan | Node<"validator", ValidatorDefinition> | Node<"function", UserFunction>;

/** Where a combinator is being prepared. */
export interface Site {
  /** Prepares rules that turn up only while a value is checked: for that value, or with `isPart` for a part of it. */
  readonly prepare: (rules: Rules, isPart?: boolean) => Plan;
  readonly mode: ObjectMode;
  /** Stands for the view that the plans are for. Two sites with one view and equal modes may share plans. */
  readonly view: object;
}
