import { ensure, hasPlainPrototype, type Rules } from "@inv/protocol";
import { checkReferences } from "./check-references.js";
import { copyJson } from "./json-values.js";
import { foldDefinitions } from "./definitions.js";
import { Describer } from "./describe.js";
import type { Target } from "./fit-to-target.js";
import { closeGaps } from "./gaps.js";
import { prepareForTrials } from "./missing-values.js";
import { render } from "./render.js";

export type { Target as JsonSchemaTarget };

export interface JsonSchemaOptions {
  /** The default is `"draft-2020-12"`. */
  readonly target?: Target | undefined;
  /**
   * What becomes of a rule that the target cannot express. `"throw"`, the default, makes it a `RuleError`. `"any"`
   * leaves it out, so that the schema accepts all that the rules accept, and more.
   */
  readonly unrepresentable?: "throw" | "any" | undefined;
}

const TARGETS: readonly unknown[] = ["draft-2020-12", "draft-07", "openapi-3.0"];

/**
 * Gives the JSON Schema of the input that the rules accept, as a new object.
 * @example toJsonSchema([required, { name: [required, isString] }], { target: "draft-07" })
 */
export function toJsonSchema(rules: Rules, options?: JsonSchemaOptions): Record<string, unknown>;
export function toJsonSchema(rules: Rules, options: unknown = {}, ...surplus: unknown[]): Record<string, unknown> {
  const usage = "Write toJsonSchema(rules, { target, unrepresentable }); put rules in [ ]";
  ensure(!surplus.length && hasPlainPrototype(options), usage);
  const { target = "draft-2020-12", unrepresentable = "throw", ...unknown } = options as JsonSchemaOptions;
  ensure(!Object.keys(unknown).length, usage);
  ensure(TARGETS.includes(target), 'The target must be "draft-2020-12", "draft-07" or "openapi-3.0"');
  ensure(unrepresentable === "throw" || unrepresentable === "any", 'unrepresentable must be "throw" or "any"');

  const plan = prepareForTrials(rules);
  checkReferences(plan);
  const describer = new Describer(target, unrepresentable === "any");
  const root = describer.place(plan, []);
  const definitions = closeGaps([...describer.definitions, root]);
  return copyJson(render(foldDefinitions(definitions.pop()!, definitions), target));
}
