import { toJsonSchema } from "@inv/json-schema";
import { hasPlainPrototype, timeOf, type Plan, type Rules } from "@inv/protocol";
import type { Probe, SchemaEvaluator } from "../samples.js";
import { isJson } from "../structure.js";

export type OutputCheck = (output: unknown, probe: Probe, silentChanger: string | undefined) => Iterable<string>;

const isDate = (value: unknown): boolean => Number.isFinite(timeOf(value));

/** The facts from which the output's schema is made. */
function claimsIn(root: Plan): string[] {
  const claims = new Set<string>();
  const plans = new Set([root]);
  for (const plan of plans) {
    for (const child of plan.children) plans.add(child);
    if (plan.kind !== "validator" && plan.kind !== "combinator") continue;
    const { code, meta: { output, tidies } = {} } = plan.rule;
    if (typeof output === "function" || hasPlainPrototype(output)) claims.add(`the meta.output of ${code}`);
    else if (tidies === true) claims.add(`the meta.tidies of ${code}`);
  }
  return [...claims];
}

function outputSchema(rule: Rules): Record<string, unknown> | undefined {
  try {
    return toJsonSchema(rule, { side: "output" });
  } catch {
    // The rules have no end, or a `meta.output` among them is no schema and means something else.
    return undefined;
  }
}

/** Makes a check that an output fits the schema of `side: "output"`, where a marker is to blame if it does not. */
export function outputCheckFor(rule: Rules, plan: Plan, evaluate: SchemaEvaluator): OutputCheck {
  const claims = claimsIn(plan);
  let exported: [Record<string, unknown> | undefined] | undefined;
  return function* (output, { expected }, silentChanger) {
    if ((!silentChanger && !claims.length) || output === null || !isJson(output, expected && isDate)) return;
    const [schema] = (exported ??= [outputSchema(rule)]);
    if (!schema || evaluate(schema, JSON.parse(JSON.stringify(output))) !== false) return;
    const mend = silentChanger
      ? `${silentChanger} changes the value, so declare meta: { transforms: true }, and say what it gives in meta.output`
      : `mend ${claims.join(" or ")}`;
    yield `gives an output that does not fit ${JSON.stringify({ ...schema, $schema: undefined })}; ${mend}`;
  };
}
