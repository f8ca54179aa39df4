import { hasPlainPrototype, type JsonSchema, type Loose } from "@inv/protocol";

const HOLD_SCHEMAS =
  /^(not|if|then|else|items|contains|propertyNames|additionalProperties|unevaluated(Items|Properties)|(all|any|one)Of|prefixItems)$/;
const HOLD_MAP = /^(properties|patternProperties|dependentSchemas)$/;
const OF_A_DOCUMENT = /^(\$(schema|id|anchor|defs|ref)|id|definitions)$/;

const mapValues = (object: object, map: (value: Loose, key: string) => unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

function follow(root: JsonSchema, pointer: string): unknown {
  const [start, ...steps] = pointer.split("/");
  if (start !== "#") return undefined;
  return steps.reduce((at: Loose, step): unknown => at?.[step.replaceAll("~1", "/").replaceAll("~0", "~")], root);
}

/** Makes a fragment of a document. A reference that recurs, or that leads outside, accepts anything. */
export function inlineReferences(root: JsonSchema): JsonSchema {
  const done = new Map<unknown, JsonSchema>();
  function inline(schema: Loose): JsonSchema {
    if (!hasPlainPrototype(schema)) return schema !== false;
    if (done.has(schema)) return done.get(schema)!;
    done.set(schema, true);
    const kept = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !OF_A_DOCUMENT.test(keyword)));
    const own = mapValues(kept, (value, keyword): unknown => {
      if (HOLD_SCHEMAS.test(keyword)) return Array.isArray(value) ? value.map(inline) : inline(value);
      return HOLD_MAP.test(keyword) ? mapValues(value, inline) : value;
    });
    const { $ref } = schema as { $ref?: unknown };
    done.set(schema, typeof $ref === "string" ? { allOf: [own, inline(follow(root, $ref))] } : own);
    return done.get(schema)!;
  }
  return inline(root);
}
