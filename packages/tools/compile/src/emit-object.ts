import type { ObjectPlan } from "@inv/protocol";
import { differs, type Place, type Unit } from "./unit.js";

/** Comparing each key with each declared one is quick for a few, but grows with their square. */
const MAX_COMPARED_KEYS = 16;
const MAX_SEARCHED_KEYS = 4;

interface Property {
  readonly name: string | symbol;
  /** The key, as source. */
  readonly key: string;
  /** The variables for its input and its output, which are one where it cannot change. */
  readonly input: string;
  readonly output: string;
}

/** `value.key`, but for a name that `Object.prototype` has, now or later. V8 folds the question away. */
export const emitRead = (value: string, key: string): string =>
  `(Object.prototype[${key}] === undefined ? ${value}[${key}] : readProperty(${value}, ${key}))`;

export const emitIsRecord = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null && (${value}.constructor === Object || isRecord(${value}))`;

export function emitObject(unit: Unit, plan: ObjectPlan, value: string, place: Place): string {
  const { extra, partial } = plan.rule;
  const [scope, trail] = [unit.name("scope"), unit.name("trail")];
  const hasUndeclared = unit.name("hasUndeclared");
  const properties = plan.keys.map((name, index): Property => {
    const input = unit.name("item");
    return {
      name,
      key: unit.key(name),
      input,
      output: unit.mayChange(plan.children[index]!) ? unit.name("output") : input,
    };
  });

  const refuseKey = (): string =>
    `${hasUndeclared} = true; refuseKey(key, ${value}, ${unit.constant(plan.keys)}, ${unit.scope(place)});`;
  const onUndeclared = extra === "strip" ? `${hasUndeclared} = true; break;` : !extra && unit.failing(refuseKey);
  const scan = onUndeclared ? emitKeyScan(unit, plan, value, onUndeclared) : "";
  const checks = properties.map(({ key, input, output }, index) => {
    const check = unit.emit(plan.children[index]!, output, [...place, { container: value, key, scope, trail }], "");
    const read = `let ${input} = ${emitRead(value, key)}${output === input ? "" : `, ${output} = ${input}`};\n`;
    return read + (partial ? `if (${input} !== undefined) { ${check} }\n` : check);
  });

  // Where there are no errors to put in order, all but one look at the shape waits for the end, which saves a sixth.
  const isQuiet = unit.kind === "quiet";
  const isRecord = isQuiet ? `${value}.constructor === Object || isRecord(${value})` : emitIsRecord(value);
  let source = `${unit.checkDepth(value, place)}\nlet ${scope}, ${trail}, ${hasUndeclared} = false;\n`;
  source += isQuiet
    ? `${checks.join("")}if (typeof ${value} === "function") return NO;\n${scan}`
    : scan + checks.join("");

  const changes = properties.filter(({ input, output }) => input !== output).map((p) => differs(p.input, p.output));
  if (extra === "strip") changes.push(hasUndeclared);
  if (plan.rule.dropsToJson) changes.push(`typeof ${value}.toJSON === "function"`);
  if (changes.length) {
    // Assigning is safe only if no key can meet a setter on `Object.prototype`.
    const isAssignable = extra || plan.keys.some((name) => name in Object.prototype) ? undefined : `!${hasUndeclared}`;
    const copy = extra === "strip" ? emitStrippedCopy(properties, value) : emitCopy(properties, value, isAssignable);
    source += `if (${changes.join(" || ")}) { ${copy} ${value} = copy; }\n`;
  }

  const refuse = unit.failing(() => `${unit.scope(place)}.fail(NOT_AN_OBJECT, ${value});`);
  return `if (${isRecord}) {\n${source}} else ${refuse}\n`;
}

/** Runs `onUndeclared` for each own `key` that is not declared. */
function emitKeyScan(unit: Unit, plan: ObjectPlan, value: string, onUndeclared: string): string {
  const names = plan.keys.filter((key) => typeof key === "string");
  const next = unit.name("next");
  // A key that comes in the declared order takes one comparison.
  const inStep =
    names.length > MAX_SEARCHED_KEYS
      ? `if (${next} < ${names.length} && key === ${unit.constant(names)}[${next}++]) continue;`
      : "";
  const cases = names.map((name) => `case ${unit.key(name)}:`).join(" ");
  const known =
    names.length > MAX_COMPARED_KEYS
      ? `if (${unit.constant(new Set(names))}.has(key)) continue;`
      : cases && `switch (key) { ${cases} continue; }`;
  return `let ${next} = 0;\nfor (const key in ${value}) { ${inStep} ${known} if (hasOwnProperty.call(${value}, key)) { ${onUndeclared} } }\n`;
}

const emitWrite = ({ name, key }: Property, item: string): string =>
  name in Object.prototype ? `writeProperty(copy, ${key}, ${item});` : `copy[${key}] = ${item};`;

/** As `copyRecord`, and then each change. */
function emitCopy(properties: Property[], value: string, isAssignable: string | undefined): string {
  const inherited = properties.map((property) => {
    const isAbsent =
      property.name in Object.prototype
        ? `!Object.hasOwn(copy, ${property.key})`
        : `copy[${property.key}] === undefined`;
    return `if (${property.input} !== undefined && ${isAbsent}) ${emitWrite(property, property.input)}\n`;
  });
  const changed = properties
    .filter(({ input, output }) => input !== output)
    .map((property) => `if (${differs(property.input, property.output)}) ${emitWrite(property, property.output)}\n`);
  // In V8 a bare spread is the quickest copy by far, but very slow to add a key to.
  const adds = properties
    .filter(({ input, output }) => input !== output)
    .map(({ input, output }) => `(${input} === undefined && ${output} !== undefined)`);
  const growing = isAssignable ? `${isAssignable} ? Object.assign({}, ${value}) : ` : "";
  const copy = `${adds.join(" || ")} ? ${growing}{ __proto__: Object.prototype, ...${value} } : { ...${value} }`;
  return `const copy = ${copy};\n${inherited.join("")}${changed.join("")}`;
}

function emitStrippedCopy(properties: Property[], value: string): string {
  const kept = properties.map((property) => {
    const { key, input, output } = property;
    const isThere = `${output} !== undefined || ${input} !== undefined || (${key} in ${value} && Object.hasOwn(${value}, ${key}))`;
    return `if (${isThere}) ${emitWrite(property, output)}\n`;
  });
  return `const copy = {};\n${kept.join("")}`;
}
