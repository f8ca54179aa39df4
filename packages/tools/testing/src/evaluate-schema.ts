import type { Loose } from "@inv/protocol";

type Verdict = boolean | undefined;
type Keywords = Record<string, Loose>;
type Evaluate = (schema: Keywords | boolean, value: unknown) => Verdict;
type Keyword = (argument: Loose, value: Loose, schema: Keywords, evaluate: Evaluate) => Verdict;

const every = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
const negate = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict);
const some = (verdicts: Verdict[]): Verdict => negate(every(verdicts.map(negate)));

const typeOf = (value: unknown): string => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

/** Equal JSON values give equal text, whatever the order of their keys. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, part: Loose) =>
    typeOf(part) === "object" ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

const FOR_ANY: Record<string, Keyword> = {
  type: (type, value) =>
    [type].flat().some((name) => (name === "integer" ? Number.isInteger(value) : name === typeOf(value))),
  const: (constant, value) => canonical(constant) === canonical(value),
  enum: (constants: unknown[], value) => constants.map(canonical).includes(canonical(value)),
  not: (schema, value, _, evaluate) => negate(evaluate(schema, value)),
  allOf: (schemas: Keywords[], value, _, evaluate) => every(schemas.map((schema) => evaluate(schema, value))),
  anyOf: (schemas: Keywords[], value, _, evaluate) => some(schemas.map((schema) => evaluate(schema, value))),
  oneOf: (schemas: Keywords[], value, _, evaluate) => {
    const verdicts = schemas.map((schema) => evaluate(schema, value));
    return verdicts.includes(undefined) ? undefined : verdicts.filter(Boolean).length === 1;
  },
  if: (condition, value, schema, evaluate) => {
    const holds = evaluate(condition, value);
    return holds === undefined ? undefined : evaluate((holds ? schema.then : schema.else) ?? true, value);
  },
};

const BY_TYPE: Record<string, Record<string, Keyword>> = {
  string: {
    minLength: (limit, text) => [...text].length >= limit,
    maxLength: (limit, text) => [...text].length <= limit,
    pattern: (source, text) => new RegExp(source, "u").test(text),
    // Validators differ on what each format takes.
    format: () => undefined,
  },
  number: {
    minimum: (limit, number) => number >= limit,
    maximum: (limit, number) => number <= limit,
    exclusiveMinimum: (limit, number) => number > limit,
    exclusiveMaximum: (limit, number) => number < limit,
    // They differ on how to round, too.
    multipleOf: (step, number) =>
      Number.isSafeInteger(step) && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number % step === 0 : undefined,
  },
  array: {
    minItems: (limit, items) => items.length >= limit,
    maxItems: (limit, items) => items.length <= limit,
    uniqueItems: (isUnique, items) => !isUnique || new Set(items.map(canonical)).size === items.length,
    prefixItems: (schemas, items: unknown[], _, evaluate) =>
      every(items.slice(0, schemas.length).map((item, index) => evaluate(schemas[index], item))),
    items: (schema, items: unknown[], { prefixItems = [] }, evaluate) =>
      every(items.slice(prefixItems.length).map((item) => evaluate(schema, item))),
  },
  object: {
    minProperties: (limit, object) => Object.keys(object).length >= limit,
    maxProperties: (limit, object) => Object.keys(object).length <= limit,
    required: (keys: string[], object) => keys.every((key) => Object.hasOwn(object, key)),
    propertyNames: (schema, object, _, evaluate) => every(Object.keys(object).map((key) => evaluate(schema, key))),
    properties: (schemas, object, _, evaluate) =>
      every(Object.keys(object).map((key) => !Object.hasOwn(schemas, key) || evaluate(schemas[key], object[key]))),
    additionalProperties: (schema, object, { properties = {}, patternProperties }, evaluate) =>
      patternProperties
        ? undefined
        : every(Object.keys(object).map((key) => Object.hasOwn(properties, key) || evaluate(schema, object[key]))),
  },
};

const SILENT = /^(\$schema|\$defs|\$comment|title|description|default|examples|deprecated|then|else|x-.*)$/;

/**
 * The verdict of a 2020-12 schema on a JSON value. It is `undefined` where it hangs on a keyword that is not known here.
 * @example evaluateSchema({ type: "string", format: "email" }, 7) // false; for any string, undefined
 */
export function evaluateSchema(root: Record<string, unknown>, input: unknown): boolean | undefined {
  const follow = (pointer: string): Keywords | undefined =>
    pointer === "#" ? root : (root as Keywords).$defs?.[/^#\/\$defs\/([\w.-]+)$/.exec(pointer)?.[1] ?? ""];

  const evaluate: Evaluate = (schema, value) => {
    if (typeof schema === "boolean") return schema;
    const verdicts: Verdict[] = [];
    for (const [name, argument] of Object.entries(schema)) {
      if (name === "$ref") {
        const target = follow(argument);
        verdicts.push(target && evaluate(target, value));
        continue;
      }
      const table = [FOR_ANY, ...Object.values(BY_TYPE)].find((keywords) => Object.hasOwn(keywords, name));
      if (!table) verdicts.push(SILENT.test(name) || undefined);
      else if (table === FOR_ANY || table === BY_TYPE[typeOf(value)]) {
        verdicts.push(table[name]!(argument, value, schema, evaluate));
      }
      if (verdicts.at(-1) === false) break;
    }
    return every(verdicts);
  };
  return evaluate(root, input);
}
