// A library writes its definitions in the call, so their arrays and literals are new each time, and only the markers in
// them last. They are remembered by their form.
import type { Loose, Plan } from "@inv/protocol";
import type { Make } from "../prepare/preparation.js";
import { planFor } from "./by-identity.js";
import { mayNote, refundNote } from "./credit.js";
import { formOf, hasForm, type Form } from "./form.js";
import { haveSameTests, referenceOf, takeSnapshot, type Snapshot } from "./snapshot.js";

interface Memory {
  readonly plan: Plan;
  readonly form: Form;
  readonly tests: Snapshot["tests"];
}

const MAX_HASHES = 1000;
const MAX_WITH_ONE_HASH = 8;

const WEIGHT = 8;

const byHash = /* @__PURE__ */ new Map<number, Memory[]>();
const seen = /* @__PURE__ */ new WeakSet<object>();

const mix = (hash: number, text: unknown): number =>
  typeof text === "string" && text ? (hash * 31 + text.length * 128 + text.charCodeAt(0)) & 0xffffff : hash;

/** Tells most definitions apart by their names. Many are only named `options`, so then by the first key too. */
function hashOf(definitions: Loose): number {
  if (!Array.isArray(definitions)) return hashOfObject(definitions);
  let hash = 0;
  for (let index = 0; index < definitions.length; index++) hash = mix(hash, definitions[index]?.[0]);
  if (definitions.length === 1) for (const key in definitions[0]?.[1]) return mix(hash, key);
  return hash;
}

function hashOfObject(definitions: Loose): number {
  let hash = 1;
  let count = 0;
  let rules: Loose;
  for (const name in definitions) {
    hash = mix(hash, name);
    if (!count++) rules = definitions[name];
  }
  if (count === 1) for (const key in rules) return mix(hash, key);
  return hash;
}

/** The plan that `make` gives for a list of `[name, ...rules]`, or for an object of rules by name. */
export function planForDefinitions(definitions: object, make: Make): Plan {
  const hash = hashOf(definitions);
  const known = byHash.get(hash);
  for (let index = 0; known && index < known.length; index++) {
    const { form, tests, plan } = known[index]!;
    if (hasForm(definitions, form) && haveSameTests(tests)) return plan;
  }
  const plan = planFor(definitions, make);
  if (mayNote(WEIGHT)) remember(hash, definitions, plan);
  return plan;
}

function remember(hash: number, definitions: object, plan: Plan): void {
  const snapshot = takeSnapshot(definitions);
  // A form does not reach behind a reference.
  if (!snapshot || snapshot.leaves.some(referenceOf)) return;
  // A rule that was made for one call will not come again, and may hold that call's arguments.
  const fresh = snapshot.leaves.filter((leaf) => !seen.has(leaf));
  for (const leaf of fresh) seen.add(leaf);
  const form = fresh.length ? undefined : formOf(definitions);
  if (!form) return;
  refundNote(2 * WEIGHT);
  if (byHash.size >= MAX_HASHES) byHash.clear();
  byHash.set(hash, [{ plan, form, tests: snapshot.tests }, ...(byHash.get(hash) ?? [])].slice(0, MAX_WITH_ONE_HASH));
}
