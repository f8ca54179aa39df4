import { kindOf, type Loose } from "@inv/protocol";

/** What to tell someone who gave `thing` as a rule. */
export function whyNotARule(thing: Loose): string {
  const kind = kindOf(thing);
  if (kind === "factory") return `Call the factory: ${thing.usage}`;
  if (kind) {
    return `Invalid ${kind} marker, version ${thing.version}; check that it is a whole rule, or upgrade @inv/core and the view that runs it`;
  }
  if (thing === undefined) return "undefined is not a rule; check the import, or write null for no rule";
  return typeof thing === "object"
    ? "A class instance is not a rule; write a validator, a function, an array or an object literal"
    : `A ${typeof thing} is not a rule; to accept just that value, write equals(value)`;
}
