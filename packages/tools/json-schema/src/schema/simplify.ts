import { orNull } from "./fold-null.js";
import { ALL, appliesTo, kindsOf, kindsOfValue, namesOf, NULL, STRING, typeFor, type Kinds } from "./kinds.js";
import { merge } from "./merge.js";
import { distinct, isAnnotation, isOpen, isSealed, mapSubschemas, omit, pick } from "./schema.js";
import type { Keywords, Schema } from "./schema.js";

const IN_PLACE = ["not", "if", "then", "else", "anyOf", "oneOf", "dependentSchemas"];

/** Values that say nothing. */
const DEFAULTS: Keywords = { minLength: 0, minItems: 0, minProperties: 0, uniqueItems: false, not: false };

/** A shared part is met many times. */
const known = /* @__PURE__ */ new WeakMap<Keywords, Map<Kinds, Schema>>();

/**
 * The schema as a person would write it. It gives the same verdicts on values of the `given` kinds, which are all that
 * can reach it. `const` becomes an `enum` of one.
 */
export function simplify(schema: Schema, given: Kinds = ALL): Schema {
  if (typeof schema === "boolean") return schema && !!given;
  const byKinds = known.get(schema) ?? new Map<Kinds, Schema>();
  if (!byKinds.has(given)) known.set(schema, byKinds.set(given, simplifyAnew(schema, given)));
  return byKinds.get(given)!;
}

function simplifyAnew(schema: Keywords, given: Kinds): Schema {
  const kinds = given & kindsOf(schema);
  if (!kinds) return false;
  const members = membersOf(schema).flatMap((member) => simplifyMember(member, kinds));
  if (members.includes(false)) return false;
  const joined = joinAll(members as Keywords[], kinds);
  const left = kinds & kindsOf(joined);
  if (!left) return false;
  const result = withType(tidy(joined, left), left, given);
  return Object.keys(result).length ? result : true;
}

/** The schemas that must all hold, with no `allOf` among them. Those with titles stay whole. */
function membersOf(schema: Schema): Keywords[] {
  if (typeof schema === "boolean") return [];
  const inner: Schema[] = schema.allOf ?? [];
  const constant = schema.const === undefined ? [] : [{ enum: [schema.const] }];
  if (isSealed(schema)) return [omit(schema, "type", "const"), ...constant];
  return [
    omit(schema, "allOf", "type", "const"),
    ...constant,
    ...inner.flatMap((member) => (isTitled(member) ? { anyOf: [member] } : membersOf(member))),
  ];
}

const isTitled = (schema: Schema): boolean => typeof schema === "object" && !!(schema.title ?? schema.description);

/** Simplifies the subschemas of a member. Its `anyOf` becomes a member of its own, since it may turn into anything. */
function simplifyMember(member: Keywords, kinds: Kinds): (Keywords | false)[] {
  const own = mapSubschemas(
    pick(member, (keyword) => !!(appliesTo(keyword) & kinds)),
    (subschema, keyword) =>
      simplify(subschema, IN_PLACE.includes(keyword) ? kinds : keyword === "propertyNames" ? STRING : ALL),
  );
  if (own.not !== undefined && covers(own.not, kinds)) return [false];
  if (hasOnly(own.not ?? false, "not")) return [...simplifyMember(omit(member, "not"), kinds), own.not.not];
  if (!own.anyOf || isSealed(own)) return [own];
  const choice = joinAny(own.anyOf, kinds);
  return choice === true ? [omit(own, "anyOf")] : [omit(own, "anyOf"), choice];
}

const covers = (schema: Schema, kinds: Kinds): boolean =>
  typeof schema === "boolean" ? schema : isOpen(omit(schema, "type")) && (kindsOf(schema) & kinds) === kinds;

function joinAny(simplified: Schema[], kinds: Kinds): Schema {
  const flat = simplified.flatMap((branch) => (hasOnly(branch, "anyOf") ? (branch as Keywords).anyOf : [branch]));
  if (flat.includes(true)) return true;
  const branches = distinct(flat.filter((branch) => branch !== false)) as Keywords[];
  if (branches.length < 2) return branches[0] ?? false;
  if (branches.every((branch) => branch.enum && hasOnly(branch, "enum", "type"))) {
    return { enum: distinct(branches.flatMap((branch) => branch.enum)) };
  }
  if (differInType(branches)) return Object.assign({}, ...branches, { type: typeFor(kindsOf({ anyOf: branches })) });
  const others = branches.filter((branch) => !(kindsOf(branch) === NULL && hasOnly(branch, "type", "enum")));
  if (others.length === branches.length) return { anyOf: branches };
  const choice = joinAny(others, kinds);
  if (typeof choice === "boolean") return choice || { type: "null" };
  return orNull(choice);
}

/** Whether each branch has types of its own and keywords only for those, so that one schema can hold them all. */
function differInType(branches: Keywords[]): boolean {
  const keywords = branches.flatMap((branch) => Object.keys(omit(branch, "type")));
  const names = branches.flatMap((branch) => branch.type).map((name) => (name === "integer" ? "number" : name));
  return (
    branches.every((branch) => branch.type) &&
    keywords.every((keyword) => appliesTo(keyword) !== ALL) &&
    new Set(names).size === names.length
  );
}

const hasOnly = (schema: Schema, ...keywords: string[]): boolean =>
  typeof schema === "object" && Object.keys(schema).every((keyword) => keywords.includes(keyword));

function joinAll(members: Keywords[], kinds: Kinds): Keywords {
  // One title can speak for the whole. Each of several stays with the keywords that it speaks of.
  const apart = members.filter(isTitled).length > 1 ? members.slice(1).filter(isTitled) : [];
  let joined: Keywords = {};
  const allOf: Schema[] = [];
  for (const member of members) {
    kinds &= kindsOf(member);
    if (apart.includes(member)) allOf.push(member);
    else if (!Object.keys(joined).length) joined = omit(member, "type");
    else {
      const [merged, left] = merge(joined, omit(member, "type"), (a, b) => simplify({ allOf: [a, b] }));
      joined = merged;
      if (Object.keys(left).length) allOf.push(left);
    }
  }
  if (!kinds) return { enum: [] };
  if (!allOf.length) return { ...joined, type: typeFor(kinds) };
  const whole = isSealed(joined)
    ? { allOf: [joined, ...allOf] }
    : { ...joined, allOf: distinct([...(joined.allOf ?? []), ...allOf]) };
  return { ...whole, type: typeFor(kinds) };
}

/** Drops the keywords that say nothing. */
function tidy(schema: Keywords, kinds: Kinds): Keywords {
  const kept = pick(schema, (keyword) => {
    const value = schema[keyword];
    if (!(appliesTo(keyword) & kinds) || keyword === "type" || value === DEFAULTS[keyword]) return false;
    if (keyword === "properties" || keyword === "required") return Object.keys(value).length > 0;
    if (keyword === "minimum") return !(schema.exclusiveMinimum >= value);
    if (keyword === "maximum") return !(schema.exclusiveMaximum <= value);
    if (keyword === "exclusiveMinimum") return !(schema.minimum > value);
    if (keyword === "exclusiveMaximum") return !(schema.maximum < value);
    return value !== true || !["items", "additionalProperties", "propertyNames"].includes(keyword);
  });
  if (kept.enum) kept.enum = distinct(kept.enum.filter((value: unknown) => kindsOfValue(value) & kinds));
  return kept;
}

/** Adds `type` where it decides something, and where readers and strict validators look for it. */
function withType(schema: Keywords, kinds: Kinds, given: Kinds): Keywords {
  const isImplied = (given & kindsOf(schema)) === kinds;
  const hasOneKind = namesOf(kinds & ~NULL).length === 1;
  const isExpected = Object.keys(schema).some((keyword) =>
    ["enum", "allOf", "title"].includes(keyword) ? hasOneKind : !isAnnotation(keyword) && appliesTo(keyword) !== ALL,
  );
  return kinds === ALL || (isImplied && !isExpected) ? schema : { type: typeFor(kinds), ...schema };
}
