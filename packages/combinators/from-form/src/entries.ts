import { isFile } from "@inv/is-file";
import { isRecord } from "@inv/protocol";

/** One name with one value. */
export interface Entry {
  readonly name: string;
  /** `undefined` if the input was left blank. */
  readonly value: unknown;
  /** How much of the name has been read. */
  at: number;
}

/** Asking for the tag works in every realm, and with the classes that frameworks bring. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A browser sends a file input that nobody touched as a file with no name and no content. */
function isUntouchedFile(value: unknown): boolean {
  const file = value as { size: number; name?: string };
  return (isFile.test as (value: unknown) => boolean)(file) && !file.size && !file.name;
}

const entryOf = (name: string, value: unknown): Entry => ({
  name,
  value: value === "" || isUntouchedFile(value) ? undefined : value,
  at: 0,
});

function allEntries(form: unknown): Entry[] | undefined {
  if (["FormData", "URLSearchParams", "Headers"].includes(tagOf(form)) && Symbol.iterator in (form as object)) {
    return Array.from(form as Iterable<[string, unknown]>, ([name, value]) => entryOf(name, value));
  }
  if (!isRecord(form)) return undefined;
  const entries: Entry[] = [];
  for (const name of Object.keys(form)) {
    const given = form[name];
    // Object.values skips holes, of which a sparse array can claim billions.
    for (const value of Array.isArray(given) ? Object.values(given) : [given]) entries.push(entryOf(name, value));
  }
  return entries;
}

/** V8 hashes a string of over 16,383 characters by its length alone, so many such keys take quadratic time. */
const LONG_NAME = 16_000;
const MAX_LONG_NAMES = 16;

/** The entries of a form in the order sent, or `undefined` if the value is no form, or none that a page could send. */
export function entriesOf(form: unknown): Entry[] | undefined {
  const entries = allEntries(form);
  return entries && entries.filter(({ name }) => name.length > LONG_NAME).length <= MAX_LONG_NAMES
    ? entries
    : undefined;
}
