import type { PathSegment } from "./path.js";
import type { CombinatorPlan, ObjectPlan, Site, Step } from "./plan.js";
import type { Context, Scope } from "./scope.js";
import type { Loose, Rules } from "../types/rules.js";
import type { Params } from "./validation-error.js";

/** A message, or a function that gives one for the value. */
export type Message = string | ((value: Loose) => string);

/** A JSON Schema in the 2020-12 dialect. */
export type JsonSchema = boolean | { readonly [keyword: string]: unknown };

/** All that `scope.fail` needs to make an error. */
export interface Failure {
  readonly code: string;
  readonly message?: Message | undefined;
  /** The message that the caller of a factory gave. It wins over `message` and over every catalog. */
  readonly customMessage?: Message | undefined;
  /** The factory's arguments by name, in order. */
  readonly params?: Params | undefined;
  /** Failing means that the value is of the wrong type altogether. `either` asks. */
  readonly typeCheck?: boolean | undefined;
}

/** What a marker of any kind may declare. */
export interface Traits extends Failure {
  /** 2 if it may warn, so that an engine which would lose its warnings refuses it. The default is 1. */
  readonly version?: number | undefined;
  /** `true`: it runs on `null` and `undefined` too. `"only"`: it runs on nothing else. */
  readonly seesMissing?: boolean | "only" | undefined;
  /** What holds when it passes, for reports. A function puts off the work until a report asks. */
  readonly title?: string | (() => string) | undefined;
  /**
   * The JSON values other than `null` that it accepts. A function is given the schemas of the children, and returns
   * `undefined` where no schema is exact.
   */
  readonly jsonSchema?: JsonSchema | ((children: JsonSchema[]) => JsonSchema | undefined) | undefined;
  readonly meta?: Meta | undefined;
}

/** Markers have always been free to use any name in `meta`, so these facts take a value of another kind too. */
type OrOther<Fact> = Fact | NonNullable<unknown> | null | undefined;

/** Facts for particular views. The engine never reads them, and a view ignores those that it does not know. */
export interface Meta {
  /** A validator's `test` passes exactly the strings that this matches, so a compiler may match them in its own way. */
  readonly pattern?: RegExp | undefined;
  /** A validator's `test` passes a number exactly when `number operator limit` holds, so a compiler may just compare. */
  readonly bound?: { readonly operator: ">=" | "<=" | ">" | "<"; readonly limit: number } | undefined;
  /** `true`: a combinator may change the value even where its children do not. `false`: it never does. */
  readonly transforms?: boolean | undefined;
  /** A transform may turn a value that is present into a missing one. */
  readonly removes?: boolean | undefined;
  /** The only types that a constraint takes: `typeof` names, `"array"` and `"date"`. On any other it fails as a type check. */
  readonly types?: readonly string[] | undefined;
  /** A combinator only replaces its child's errors. */
  readonly rewords?: boolean | undefined;
  /** A combinator is an easy one: it prepares rules as it runs, and may be tried with made-up results. */
  readonly easy?: boolean | undefined;
  /** The keys of an object that the rule is about, so that `pick` and `omit` refuse to drop them. */
  readonly keys?: readonly (string | symbol)[] | undefined;
  /** `true`: a conversion gives the same value in a neater form, so the checks after it say what a client should send. */
  readonly tidies?: OrOther<boolean>;
  /** What a client should send, where `jsonSchema` is absent or too wide. A function is given the children's schemas. */
  readonly reads?: OrOther<Traits["jsonSchema"]>;
  /** The schema of the output, as `JSON.stringify` writes it. A function is given those of the children's outputs. */
  readonly output?: OrOther<Traits["jsonSchema"]>;
  /** Why it has no `jsonSchema`, and the mend, for the exporter's `RuleError`: a string, or a function that gives one. */
  readonly whyNoSchema?: OrOther<string | (() => string | undefined)>;
  /** What becomes of a missing value, for a rule that the exporter cannot try on one. `undefined` is for "not known". */
  readonly whenMissing?: OrOther<(missing: null | undefined) => "fails" | "stays" | "fills" | undefined>;
  /** `true`: it checks nothing, and its `id`, `title`, `description`, `examples` and `deprecated` speak of its list. */
  readonly annotation?: OrOther<boolean>;
  /** `true`: a conversion puts a lone value in an array, so a form may give it all the values of a name. */
  readonly wrapsInArray?: OrOther<boolean>;
  readonly [fact: string]: unknown;
}

/** Kind `"validator"`: one yes-or-no check. */
export interface ValidatorDefinition extends Traits {
  readonly message: Message;
  readonly test: (value: Loose, context: Context) => unknown;
  /**
   * `test` runs a user's code, has side effects, or keeps its context. Engines then call it exactly once at each
   * position; otherwise they may skip or repeat it.
   */
  readonly impure?: boolean | undefined;
  /** It is judged when its list ends, wherever it stands. */
  readonly atEnd?: boolean | undefined;
}

/** A rule that gives a new value. `defineTransform` makes a combinator of it, with no children. */
export interface TransformDefinition extends Traits {
  /** Returns the new value, or `refuse(...)` to fail. It may also throw a `ValidationError`. */
  readonly convert: (value: Loose, context: Context) => unknown;
  /** As for a validator. */
  readonly impure?: boolean | undefined;
}

/** How the object literals at one level treat keys. */
export interface ObjectMode {
  /** What becomes of undeclared keys. By default they are errors. */
  readonly extra?: "allow" | "strip" | undefined;
  /** What becomes of undeclared keys at the levels below. It counts only through `forParts`. */
  readonly extraBelow?: "allow" | "strip" | undefined;
  /** With `"strip"`: an object with a `toJSON` method is copied even if it has nothing to drop. */
  readonly dropsToJson?: true | undefined;
  /** The literal may be run with `notes.join`, so its step must be called. Only a plan's own copy of a mode has this. */
  readonly joins?: true | undefined;
  /** An absent key passes, and gets no default. `"deep"` holds for the levels below too. */
  readonly partial?: boolean | "deep" | undefined;
  /** Keys that count as declared, with no rules unless the literal gives them some. */
  readonly declared?: Readonly<Record<string, null>> | undefined;
  /** The mode for the level below, if it is not the default one. */
  readonly forParts?: (() => ObjectMode) | undefined;
  /** Makes the plan of a literal do what the fields above say. `objectMode` supplies it. */
  readonly adapt?: ((plan: ObjectPlan) => void) | undefined;
}

/** Rules that a combinator runs. */
export interface Child {
  readonly rules: Rules;
  /** They run on a part of the value, not on the value itself: the part at this segment, or with `true` any part. */
  readonly part?: PathSegment | true | undefined;
  /** Changes how the object literals among them treat keys. */
  readonly objects?: ((outer: ObjectMode) => ObjectMode) | undefined;
}

/**
 * A promise about what a combinator's step does, which lets a compiler write it inline. An engine that does not know
 * a flow just runs the step.
 */
export type Flow =
  /** Fails as the marker says unless given an array; runs the child on each item; copies the array if one changed. */
  | { readonly kind: "items" }
  /**
   * Fails unless given what an object literal takes. If each own key passes the first child unchanged, and its value the
   * second, gives the object itself. It fails if one of them does.
   */
  | { readonly kind: "entries" }
  /**
   * The same for an array, with a child for each position. A last child for any part takes all further items; without
   * one, a longer array fails.
   */
  | { readonly kind: "positions" }
  /** Runs the child that `select` names, if any. An object whose `tag.key` is `tag.values[i]` selects child `i`. */
  | {
      readonly kind: "choice";
      readonly select: Select;
      readonly tag?: Tag | undefined;
      /** As `tag`, where some of the values are finite numbers or booleans. They are compared with `===`. */
      readonly scalarTag?: Tag<string | number | boolean> | undefined;
    }
  /** Gives the output of the first child that passes, if one does. */
  | { readonly kind: "first" }
  /** Runs the child and no more. */
  | { readonly kind: "same" }
  /** Runs `plan.resolve()` and no more, as long as `scope.notes` is unset and the recursion is shallow and sound. */
  | {
      readonly kind: "reference";
      /** The rules that it refers to, or `undefined` until it knows them. Without this key, its plans are not remembered. */
      rules?: unknown;
    }
  /** Gives what `convert` returns, or fails as a refusal says. */
  | ({ readonly kind: "convert" } & Pick<TransformDefinition, "convert" | "impure">);

/** Gives the index of a child, or -1 for none. It may call `scope.fail` and `scope.call`. */
export type Select = (value: Loose, scope: Scope) => number;

export interface Tag<Value = string> {
  readonly key: string;
  readonly values: readonly Value[];
}

/** Makes a combinator's step, once, from its plan: `plan.children` holds a list for each child, and `plan.rule` the marker. */
export interface Build {
  (plan: CombinatorPlan, site: Site): Step;
  readonly flow?: Flow;
}

/** Kind `"combinator"`, the staged form: runs other rules. By default it sees a missing value when they would. */
export interface CombinatorDefinition extends Traits {
  readonly children: readonly Child[];
  readonly build: Build;
  /**
   * The step keeps no state, and what one child gives never decides how another is run. Its children may then wait
   * side by side in an async run, which tries the step with made-up results for those that are not done.
   */
  readonly independent?: boolean | undefined;
}
