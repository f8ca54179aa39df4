import { ensure, hasPlainPrototype, kindOf, printable } from "@inv/protocol";
import type { Target } from "./describe/fit-to-target.js";
import { isTarget } from "./document/render.js";

export interface JsonSchemaOptions {
  /** The default is `"draft-2020-12"`, and for `toJsonSchemas` it is `"openapi-3.1"`. */
  readonly target?: Target | undefined;
  /**
   * What becomes of a rule that the target cannot express. `"throw"`, the default of an exact export, makes it a
   * `RuleError`. `"any"` leaves it out, so that the schema accepts all that the rules accept, and more.
   */
  readonly unrepresentable?: "throw" | "any" | undefined;
  /** `false` describes what a client should send, and never throws for a rule that it cannot express. */
  readonly exact?: boolean | undefined;
  /** `"output"` describes what the rules give, and leaves open a part that cannot be known. */
  readonly side?: "input" | "output" | undefined;
  /** Keeps to what the strict modes of language models take. It implies `exact: false`. */
  readonly strict?: boolean | undefined;
}

export interface Settings {
  readonly target: Target;
  readonly exact: boolean;
  readonly side: "input" | "output";
  readonly strict: boolean;
  readonly allowsGaps: boolean;
}

const isFlag = (value: unknown): boolean => value === undefined || typeof value === "boolean";

export function readSettings(options: unknown, defaultTarget: Target, usage: string): Settings {
  ensure(hasPlainPrototype(options) && !kindOf(options), usage);
  const given = options as JsonSchemaOptions;
  const { target = defaultTarget, unrepresentable, exact, side = "input", strict = false, ...unknown } = given;
  const [stray] = Reflect.ownKeys(unknown);
  ensure(stray === undefined, `There is no option '${printable(stray ?? "")}'. ${usage}`);
  ensure(isTarget(target), 'The target must be "draft-2020-12", "draft-07", "openapi-3.0" or "openapi-3.1"');
  ensure([undefined, "throw", "any"].includes(unrepresentable), 'unrepresentable must be "throw" or "any"');
  ensure(side === "input" || side === "output", 'side must be "input" or "output"');
  ensure(isFlag(exact) && isFlag(strict), "exact and strict must be true or false");
  ensure(!strict || (!exact && side === "input"), "strict is for what a model sends; leave out exact and side");
  const isLoose = exact === false || strict;
  ensure(
    !isLoose || unrepresentable !== "throw",
    'With exact: false nothing throws; leave out unrepresentable: "throw"',
  );
  const allowsGaps = unrepresentable ? unrepresentable === "any" : isLoose || (side === "output" && !exact);
  return { target, exact: !isLoose, side, strict, allowsGaps };
}
