import { defineFactory, ensure, hasPlainPrototype, kindOf, printable } from "@inv/protocol";
import type { Combinator, Rules } from "@inv/protocol";
import { defineInvariant, type Recipe } from "./define-invariant.js";
import { isBareFunction } from "./judge-function.js";
import type { Invariant, InvariantOptions, MappedBy, ModeOf } from "./types.js";

export type { Invariant, InvariantOptions } from "./types.js";

type Changes = InvariantOptions & { readonly title?: string | undefined };

interface InvariantFactory {
  /**
   * Gives a function or rules a title. A function returns a message or `false` to fail, and nothing or `true` to pass.
   * @example invariant("`queue` is not empty", (queue) => queue.length > 0 || "`queue` has no items")
   */
  <const R extends Rules, const O extends InvariantOptions = Record<never, never>>(
    title: string,
    rules: R,
    options?: O & InvariantOptions,
  ): Invariant<R, ModeOf<O, "all">, MappedBy<O, false>>;
  /**
   * Makes a variant of an invariant. A new `input` is applied before the one that it has.
   * @example invariant(isAdult, { title: "The driver is an adult", input: (trip) => trip.driver })
   */
  <R, Mode, Mapped, const O extends Changes>(
    existing: { readonly "~invariant": [R, Mode, Mapped] },
    options: O & Changes,
  ): Invariant<R, ModeOf<O, Mode>, MappedBy<O, Mapped>>;
}

const USAGE = "invariant(title, fnOrRules, options?)";

const WANTED: Readonly<Record<string, readonly [what: string, test: (value: unknown) => boolean]>> = {
  title: ["a string that is not empty", (value) => typeof value === "string" && value !== ""],
  description: ["a string", (value) => typeof value === "string"],
  input: ["a function", isBareFunction],
  mode: ['"all" or "any"', (value) => value === "all" || value === "any"],
  shortCircuit: ["a boolean", (value) => typeof value === "boolean"],
};

function changed(recipe: Recipe, options: unknown): Recipe {
  ensure(hasPlainPrototype(options) && !kindOf(options), `Write ${USAGE}, with several rules in [ ]`);
  for (const [name, value] of Object.entries(options)) {
    ensure(
      Object.hasOwn(WANTED, name),
      `An invariant has no option '${printable(name)}'; use one of: ${Object.keys(WANTED).join(", ")}`,
    );
    const [what, test] = WANTED[name]!;
    ensure(value === undefined || test(value), `An invariant's ${name} must be ${what}`);
  }
  const { title, description, input, mode, shortCircuit } = options as Changes;
  return {
    title: title ?? recipe.title,
    rules: recipe.rules,
    description: description ?? recipe.description,
    inputs: input ? [input, ...recipe.inputs] : recipe.inputs,
    mode: mode ?? recipe.mode,
    shortCircuit: shortCircuit ?? recipe.shortCircuit,
  };
}

/**
 * Makes a rule with a title, which `check` shows in its report. It works wherever a rule does.
 * @example invariant("`queue` can be drained", [hasMethod("shift"), (queue) => queue.length > 0])
 */
export const invariant = /* @__PURE__ */ defineFactory(USAGE, 3, (first: unknown, second: unknown, third: unknown) => {
  const existing = kindOf(first) && ((first as Combinator).meta?.invariant as Recipe | undefined);
  if (existing) {
    ensure(
      hasPlainPrototype(second) && !kindOf(second) && third === undefined,
      "Write invariant(existing, { title?, description?, input?, mode?, shortCircuit? })",
    );
    return defineInvariant(changed(existing, second));
  }
  ensure(typeof first === "string" && first, `Write ${USAGE}, with a title first, or invariant(existing, options)`);
  ensure(second !== undefined, `${USAGE} needs a function or rules; check the import`);
  const recipe: Recipe = {
    title: first,
    rules: second as Rules,
    description: undefined,
    inputs: [],
    mode: "all",
    shortCircuit: true,
  };
  return defineInvariant(third === undefined ? recipe : changed(recipe, third));
}) as unknown as InvariantFactory;
