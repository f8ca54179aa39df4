import { printable, type Plan, type Traits, type ValidatorDefinition } from "@inv/protocol";
import type { Probe } from "../samples.js";

/** A name that a program can switch on and a catalog can hold, as opposed to a sentence. */
export const isCode = (code: unknown): boolean => typeof code === "string" && /^[\p{L}\p{N}_$@./:-]+$/u.test(code);

const TYPES: Record<string, readonly string[]> = {
  message: ["string", "function"],
  customMessage: ["string", "function"],
  title: ["string", "function"],
  params: ["object"],
  meta: ["object"],
  jsonSchema: ["boolean", "object", "function"],
  typeCheck: ["boolean"],
  impure: ["boolean"],
  atEnd: ["boolean"],
  independent: ["boolean"],
};

/** What is wrong with the markers in a plan. */
export function* checkMarkers(plan: Plan): Generator<string> {
  for (const child of plan.children) yield* checkMarkers(child);
  if (plan.kind !== "validator" && plan.kind !== "combinator") return;
  const marker: Traits = plan.rule;
  const name = isCode(marker.code) ? `The marker ${marker.code}` : "A marker";
  if (!isCode(marker.code)) yield `${name} needs a code: a name with no spaces, such as "isEven"`;
  if (plan.kind === "validator" && !marker.message) yield `${name} needs a message`;
  if (![undefined, true, false, "only"].includes(marker.seesMissing)) {
    yield `${name} needs true, false or "only" as seesMissing`;
  }
  for (const [field, types] of Object.entries(TYPES)) {
    const type = typeof Reflect.get(marker, field);
    if (type !== "undefined" && !types.includes(type)) yield `${name} needs a ${types.join(" or a ")} as ${field}`;
  }
  if (typeof marker.title === "function" && typeof marker.title() !== "string") {
    yield `${name} has a title function that returns no string`;
  }
}

/** The promises that let engines take short cuts with a lone validator's `test`. */
export function* checkTest(plan: Plan, { value }: Probe): Generator<string> {
  const [only, second] = plan.children;
  if (only?.kind !== "validator" || second) return;
  const { test, impure, seesMissing, meta } = only.rule as ValidatorDefinition;
  const isSkipped = value === undefined || value === null ? !seesMissing : seesMissing === "only";
  if (impure || test.length > 1 || isSkipped) return;
  let verdict: unknown;
  try {
    verdict = (test as (value: unknown) => unknown)(value);
  } catch {
    // A thrown ValidationError is a way to fail, and the engines report any other exception.
    return;
  }
  if (typeof verdict !== "boolean") yield `test must return true or false, but its result is of type ${typeof verdict}`;
  if (meta?.pattern && !!verdict !== (typeof value === "string" && value.search(meta.pattern) >= 0)) {
    yield `test and meta.pattern (${printable(meta.pattern)}) disagree`;
  }
}
