import { hasPlainPrototype, kindOf, type Loose } from "@inv/protocol";

/** How an array or a literal was written, or the rules inside a combinator. */
export interface Form {
  /** A combinator, and an array of its children's rules. */
  readonly holder: { readonly marker: unknown; readonly rules: unknown[] } | undefined;
  /** A literal's keys. */
  readonly keys: readonly string[] | undefined;
  /** An object with those keys, which takes no other. */
  readonly mould: object | undefined;
  readonly entries: readonly unknown[];
  /** The form of each entry that has rules inside it. */
  readonly inner: readonly (Form | undefined)[];
}

/** Rules with more entries than this are kept in a constant, and are found by their identity. */
const MAX_ENTRIES = 500;

/** The form of some sound rules, unless they are large or have symbol keys. */
export function formOf(rules: object): Form | undefined {
  let room = MAX_ENTRIES;
  const read = (source: Loose): Form | undefined => {
    if (typeof source !== "object" || !source || room < 0 || (kindOf(source) && !source.children?.length))
      return undefined;
    const holder = kindOf(source)
      ? { marker: source, rules: source.children.map((child: Loose) => child.rules) }
      : undefined;
    if (holder) source = holder.rules;
    const keys = Array.isArray(source) ? undefined : Object.keys(source);
    const entries: unknown[] = keys?.map((key) => source[key]) ?? [...source];
    room -= Object.getOwnPropertySymbols(source).length ? Infinity : entries.length;
    const mould = keys && Object.preventExtensions(Object.fromEntries(Object.entries(source)));
    return { holder, keys, mould, entries, inner: entries.map(read) };
  };
  const form = read(rules);
  return room < 0 ? undefined : form;
}

/** Whether rules are the same markers and functions as those of a form, in arrays and literals that are alike. */
export function hasForm(rules: Loose, { holder, keys, mould, entries, inner }: Form): boolean {
  if (holder !== undefined) {
    if (rules !== holder.marker) return false;
    rules = holder.rules;
  }
  let index = 0;
  if (keys === undefined) {
    if (!Array.isArray(rules) || rules.length !== entries.length) return false;
    for (; index < entries.length; index++) {
      const form = inner[index];
      if (form === undefined ? rules[index] !== entries[index] : !hasForm(rules[index], form)) return false;
    }
    return true;
  }
  if (!hasPlainPrototype(rules)) return false;
  for (const key in rules) {
    if (index === keys.length || key !== keys[index]) return false;
    const form = inner[index];
    if (form === undefined ? rules[key] !== entries[index] : !hasForm(rules[key], form)) return false;
    index++;
  }
  return index === keys.length && fits(rules, mould!);
}

/** Whether a literal has no symbol key besides. Asking for its symbols took a quarter of a whole call. */
function fits(literal: object, mould: object): boolean {
  try {
    Object.assign(mould, literal);
    return true;
  } catch {
    return false;
  }
}
