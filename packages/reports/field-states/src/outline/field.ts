import type { Plan } from "@inv/protocol";
import { addTo } from "../add-to.js";
import type { Name } from "../names.js";
import type { At } from "./at.js";

/** One level of the outline. A field with `parts` is an object or an array; any other is a leaf. */
export interface Field {
  readonly value: unknown;
  /** `value` is what rules gave, and not just what the model holds. */
  readonly isOutput: boolean;
  readonly isRequired: boolean;
  readonly parts: Parts | undefined;
}

/** A joined field is required if any of its slots is, if all are, or never. */
export type Requires = "any" | "all" | "never";

/** What a field will be made from. Putting that off keeps the outline off the stack, and out of memory. */
export type Slot =
  { readonly list: Plan; readonly at: At } | { readonly slots: readonly Slot[]; readonly requires: Requires } | Field;

export type Parts = ReadonlyMap<Name, Slot>;

/** Joins what several rules say of one object. */
export function joinParts(all: readonly (Parts | undefined)[], requires: Requires = "any"): Parts | undefined {
  if (requires === "all" && all.includes(undefined)) requires = "never";
  let groups = all.filter((parts) => parts !== undefined);
  if (groups.length > 1) groups = [...new Set(groups)];
  const filled = groups.filter((parts) => parts.size);
  if (!filled.length) return groups[0];
  if (requires === "any" ? filled.length === 1 : requires === "all" && groups.length === 1) return filled[0];

  const byName = new Map<Name, Slot[]>();
  for (const parts of filled) {
    for (const [name, slot] of parts) addTo(byName, name, slot);
  }
  const joined = new Map<Name, Slot>();
  for (const [name, slots] of byName) {
    joined.set(name, joinSlots(slots, requires === "all" && slots.length < groups.length ? "never" : requires));
  }
  return joined;
}

export function joinSlots(slots: readonly Slot[], requires: Requires): Slot {
  const [first] = slots as [Slot];
  const addsNothing = requires !== "never" || ("requires" in first && first.requires === "never");
  return slots.length === 1 && addsNothing ? first : { slots, requires };
}

export function joinFields(fields: readonly Field[], requires: Requires): Field {
  const { value, isOutput } = fields.reduce((shown, field) => (field.isOutput ? field : shown));
  const count = fields.filter((field) => field.isRequired).length;
  const isRequired = requires === "any" ? count > 0 : requires === "all" && count === fields.length;
  const parts = fields.map((field) => field.parts);
  return { value, isOutput, isRequired, parts: joinParts(parts, requires) };
}
