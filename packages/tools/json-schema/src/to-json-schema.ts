import { describeValue, ensure, hasPlainPrototype, kindOf, type Plan, type Rules } from "@inv/protocol";
import { Definitions } from "./describe/definitions.js";
import { withoutNull, type Describer } from "./describe/describer.js";
import { InputDescriber } from "./describe/input.js";
import { OutputDescriber } from "./describe/output.js";
import { ToSendDescriber } from "./describe/to-send.js";
import { foldDefinitions } from "./document/fold.js";
import { renderDefinitions, renderSchema, standsAlone } from "./document/render.js";
import { toStrict } from "./document/strict.js";
import { joinPieces, typeRoot } from "./document/whole-objects.js";
import { readSettings, type JsonSchemaOptions, type Settings } from "./options.js";
import { namesFor, type Names } from "./plans/groups.js";
import type { Path } from "./plans/plans.js";
import { survey } from "./plans/survey.js";
import { prepareForTrials } from "./plans/trials.js";
import { copyJson } from "./schema/json-values.js";

const OPTIONS = "{ target, exact, side, strict, unrepresentable }";

/**
 * Gives the JSON Schema of the input that the rules accept, as a new object.
 * @example toJsonSchema([required, { name: [required, trim, notEmpty] }], { exact: false })
 */
export function toJsonSchema(rules: Rules, options?: JsonSchemaOptions): Record<string, unknown>;
export function toJsonSchema(rules: Rules, options: unknown = {}, ...surplus: unknown[]): Record<string, unknown> {
  const usage = `Write toJsonSchema(rules, ${OPTIONS}); put rules in [ ]`;
  ensure(!surplus.length, usage);
  const settings = readSettings(options, "draft-2020-12", usage);
  const { target, exact, strict } = settings;

  const plan = prepareForTrials(rules);
  const definitions = new Definitions();
  const root = describerFor([[plan, []]], new Map(), definitions, settings).place(plan, [], exact);
  const document = typeRoot(joinPieces(foldDefinitions([root], definitions), strict), standsAlone(target) && !strict);
  return copyJson(renderSchema(strict ? toStrict(document, [[]], true) : document, target));
}

/**
 * Gives schemas by name that refer to one another, for an OpenAPI document's `components.schemas`. None takes `null`;
 * the places that use them say whether they do.
 * @example toJsonSchemas({ User: user, Team: team }, { target: "openapi-3.0", exact: false })
 */
export function toJsonSchemas<Name extends string>(
  rules: Readonly<Record<Name, Rules>>,
  options?: JsonSchemaOptions,
): Record<Name, Record<string, unknown>> & Record<string, Record<string, unknown>>;
export function toJsonSchemas(rules: Record<string, Rules>, options: unknown = {}, ...surplus: unknown[]): unknown {
  const usage = `Write toJsonSchemas({ Name: rules, ... }, ${OPTIONS})`;
  ensure(!surplus.length && hasPlainPrototype(rules) && !kindOf(rules), usage);
  const settings = readSettings(options, "openapi-3.1", usage);
  const entries = Object.entries(rules);
  for (const [name] of entries) {
    ensure(/^[\w.-]+$/.test(name), `The name ${describeValue(name)} may hold only letters, digits, '.', '-' and '_'`);
  }

  // As one literal, they share their plans, and a mistake says under which name it is.
  const lists = prepareForTrials(Object.fromEntries(entries)).children[0]!.children;
  const places = entries.map(([name], index) => [lists[index]!, [name]] as const);
  const definitions = new Definitions();
  const describer = describerFor(places, namesFor(entries), definitions, settings);
  const roots = places.map(([list, path]) =>
    definitions.named(list, { name: path[0], mode: {}, path }, () => withoutNull(describer.plan(list, path))),
  );
  const document = joinPieces(foldDefinitions(roots, definitions), settings.strict);
  const paths = places.map(([, path]) => path);
  return copyJson(renderDefinitions(settings.strict ? toStrict(document, paths, false) : document, settings.target));
}

function describerFor(
  roots: readonly (readonly [Plan, Path])[],
  names: Names,
  definitions: Definitions,
  { target, allowsGaps, side, exact }: Settings,
): Describer {
  const job = { ...survey(roots), target, allowsGaps, names, definitions };
  if (side === "output") return new OutputDescriber(job);
  return exact ? new InputDescriber(job) : new ToSendDescriber(job);
}
