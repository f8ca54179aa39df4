import { kindOf, printable, type Loose } from "@inv/protocol";

export const FROM_VALIDATEM = "A validatem rule must be wrapped; write fromValidatem(rule)";

/** The rule that is meant by a constructor, where that is not `isInstanceOf`. */
const MEANT: Record<string, string> = {
  Array: "arrayOf(rules)",
  Boolean: "isBoolean",
  Date: "isDate",
  Function: "isFunction",
  Object: "isPlainObject",
  Symbol: "tester(predicate)",
};

/** Why a function or an object literal is no rule, though it would run as one. It is falsy for a sound rule. */
export function whyNotMeant(thing: Loose): string | false | undefined {
  // A literal may declare these keys, but no rule is `true`, or has 1 under `version` and no kind.
  if (thing["~standard"]?.version === 1 && !kindOf(thing["~standard"])) {
    return "Another library's schema must be wrapped; write fromStandardSchema(schema)";
  }
  if (thing.___validatem_isSpecial === true || thing.callIfNull === true) return FROM_VALIDATEM;
  return (
    typeof thing === "function" &&
    thing.prototype &&
    // Built-in and older classes have no such source, but they have methods.
    (Reflect.ownKeys(thing.prototype).length > 1 || /^class\b/.test(thing)) &&
    !/^(String|Number|BigInt)$/.test(thing.name) &&
    `A class is not a rule; write ${MEANT[thing.name] ?? `isInstanceOf(${printable(thing.name || "Class")})`}`
  );
}

/** Whether a copy of a combinator has rules in place of a field that is read before its `build` can object. */
function isSpread(copy: Loose): boolean {
  const original = copy[Symbol.for("inv.original")] ?? copy;
  return ["version", "build", "children"].some((key) => copy[key] !== original[key] && typeof copy[key] === "object");
}

/** What to tell someone who gave `thing` as a rule. */
export function whyNotARule(thing: Loose): string {
  const kind = kindOf(thing);
  if (kind === "factory") return `Call the factory: ${thing.usage}`;
  if (kind && isSpread(thing)) {
    return "A wrapper was spread into an object; write extend(shape, { key: rules })";
  }
  if (kind) {
    return `Invalid ${kind} marker, version ${thing.version}; check that it has a function as test or build, or upgrade @inv/core and the view that runs it`;
  }
  if (thing === undefined) return "undefined is not a rule; check the import, or write null for no rule";
  if (Object.prototype.toString.call(thing) === "[object RegExp]") {
    return "A regex is not a rule; write matchesFormat(regex)";
  }
  return (
    whyNotMeant(thing) ||
    (typeof thing === "object"
      ? "A class instance is not a rule; write a validator, a function, an array or an object literal"
      : `A ${typeof thing} is not a rule; to accept just that value, write equals(value)`)
  );
}
