import { prepare } from "@inv/core";
import { toJsonSchema, type JsonSchemaOptions } from "@inv/json-schema";
import { mistakeAt, type Rules } from "@inv/protocol";
import { toStandardSchema, type StandardRule, type StandardSchemaOptions } from "@inv/standard-schema";
import { findChange } from "./find-change.js";

/** What a consumer asks for. `libraryOptions` may hold `unrepresentable`. */
export interface StandardJsonRequest {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export interface StandardJsonSchemaOptions extends StandardSchemaOptions, Pick<JsonSchemaOptions, "unrepresentable"> {}

/** A rule that is both a Standard Schema and a Standard JSON Schema. */
export interface StandardJsonRule<R = Rules> extends StandardRule<R> {
  readonly "~standard": StandardRule<R>["~standard"] & {
    readonly jsonSchema: {
      readonly input: (request: StandardJsonRequest) => Record<string, unknown>;
      readonly output: (request: StandardJsonRequest) => Record<string, unknown>;
    };
  };
}

/**
 * Does what `toStandardSchema` does, and adds `jsonSchema.input` and `jsonSchema.output`.
 * @example toStandardJsonSchema({ name: isString })["~standard"].jsonSchema.input({ target: "draft-07" })
 */
export function toStandardJsonSchema<const R extends Rules>(
  rules: R,
  options?: StandardJsonSchemaOptions,
): NoInfer<StandardJsonRule<R>>;
export function toStandardJsonSchema(rules: Rules, options?: StandardJsonSchemaOptions, ...surplus: []): unknown {
  const { unrepresentable, ...forRuns } = options ?? {};
  const schema = toStandardSchema(rules, unrepresentable === undefined ? options : forRuns, ...surplus);
  const optionsFor = (request?: StandardJsonRequest): JsonSchemaOptions =>
    ({
      target: request?.target,
      unrepresentable: request?.libraryOptions?.unrepresentable ?? unrepresentable,
    }) as JsonSchemaOptions;
  const jsonSchema = {
    input: (request: StandardJsonRequest) => toJsonSchema(rules, optionsFor(request)),
    output: (request: StandardJsonRequest) => describeOutput(rules, optionsFor(request)),
  };
  return { ...schema, "~standard": { ...schema["~standard"], jsonSchema } };
}

/** Markers describe only what they accept, which is the output too as long as nothing changes it. */
function describeOutput(rules: Rules, options: JsonSchemaOptions): Record<string, unknown> {
  // First, since it refuses the endless rules that `findChange` would follow for ever.
  const input = toJsonSchema(rules, options);
  const change = findChange(prepare(rules));
  if (!change) return input;
  if (options.unrepresentable === "any") return toJsonSchema([], options);
  return mistakeAt(
    change.path,
    `JSON Schema cannot express the output of ${change.name}; describe the input, or pass { unrepresentable: "any" }`,
  );
}
