import { defineCombinator, RuleError, type Rule } from "@inv/protocol";

/** The type of `skippable`. It changes nothing in the type of an argument. */
export interface Skippable extends Rule<{ is: unknown }> {
  readonly skipsArgument: true;
}

const DEFINITION = {
  // A core that does not know the mark would put the arguments in the wrong places.
  version: 2,
  code: "skippable",
  skipsArgument: true,
  children: [],
  // Definitions take the mark out before their rules are prepared.
  build(): never {
    throw new RuleError(
      'skippable marks a whole argument, as in ["options", skippable, rules]; anywhere else, a value is optional unless it is required',
    );
  },
};

/**
 * Marks an argument that callers may leave out in the middle. A required argument must come after it.
 * @example validated([["path", required], ["options", skippable], ["done", required, isFunction]], read)
 */
export const skippable = /* @__PURE__ */ defineCombinator(DEFINITION) as unknown as Skippable;
