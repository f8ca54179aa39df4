import type { JsonSchemaOptions } from "@inv/json-schema";
import { ensure, hasPlainPrototype, kindOf, printable, type Rules } from "@inv/protocol";
import { toStandardSchema, type StandardRule, type StandardSchemaOptions } from "@inv/standard-schema";
import { describeInput, describeOutput } from "./describe.js";

/** What a consumer asks for. `libraryOptions` may hold `exact`, `strict` and `unrepresentable`. */
export interface StandardJsonRequest {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export interface StandardJsonSchemaOptions
  extends StandardSchemaOptions, Pick<JsonSchemaOptions, "exact" | "strict" | "unrepresentable"> {}

/** A rule that is both a Standard Schema and a Standard JSON Schema. */
export interface StandardJsonRule<R = Rules> extends StandardRule<R> {
  readonly "~standard": StandardRule<R>["~standard"] & {
    readonly jsonSchema: {
      readonly input: (request: StandardJsonRequest) => Record<string, unknown>;
      readonly output: (request: StandardJsonRequest) => Record<string, unknown>;
    };
  };
}

const FOR_RUNS = ["data", "messages", "maxErrors", "maxDepth", "onWarning", "signal", "concurrency"];

function refuseStrays(forRuns: object): void {
  for (const [name, value] of Object.entries(forRuns)) {
    ensure(
      value === undefined || FOR_RUNS.includes(name),
      `There is no option '${printable(name)}'. Write toStandardJsonSchema(rules, { exact, strict, unrepresentable, ${FOR_RUNS.join(", ")} }); put rules in [ ]`,
    );
  }
}

/**
 * Does what `toStandardSchema` does, and adds `jsonSchema.input` and `jsonSchema.output`. By default neither throws
 * for a rule that JSON Schema cannot express.
 * @example toStandardJsonSchema({ name: isString })["~standard"].jsonSchema.input({ target: "draft-07" })
 */
export function toStandardJsonSchema<const R extends Rules>(
  rules: R,
  options?: StandardJsonSchemaOptions,
): NoInfer<StandardJsonRule<R>>;
export function toStandardJsonSchema(rules: Rules, options?: StandardJsonSchemaOptions, ...surplus: []): unknown {
  const { exact, strict, unrepresentable, ...forRuns } = options ?? {};
  // Anything else is a mistake, which toStandardSchema words.
  const areOptions = hasPlainPrototype(options) && !kindOf(options);
  if (areOptions) refuseStrays(forRuns);
  const schema = toStandardSchema(rules, areOptions ? forRuns : options, ...surplus);
  const optionsFor = (request?: StandardJsonRequest): JsonSchemaOptions =>
    ({
      target: request?.target,
      exact: request?.libraryOptions?.exact ?? exact,
      strict: request?.libraryOptions?.strict ?? strict,
      unrepresentable: request?.libraryOptions?.unrepresentable ?? unrepresentable,
    }) as JsonSchemaOptions;
  const jsonSchema = {
    input: (request: StandardJsonRequest) => describeInput(rules, optionsFor(request)),
    output: (request: StandardJsonRequest) => describeOutput(rules, optionsFor(request)),
  };
  return Object.assign(schema, { "~standard": { ...schema["~standard"], jsonSchema } });
}
