import { escapeText } from "@inv/protocol";
import { isNotable, isViolated, labelled, type Entry } from "../entry.js";

/** What a report may take, as text or as JSON. What is always kept comes on top, and the sum stays under 5 MB. */
const MAX_BYTES = 3_500_000;

/** What an entry takes besides its texts: the keys of its JSON, or its mark and heading. */
const BYTES_PER_ENTRY = 100;

/** The longest title, message or description in a report that is too large. */
const MAX_TEXT = 300;

/** At most what a text takes, escaped for a terminal or for JSON, and encoded. */
function bytesOf(text = ""): number {
  if (text.length > MAX_BYTES || /^[ !#-[\]-~]*$/.test(text)) return text.length;
  const escaped = JSON.stringify(escapeText(text));
  return escaped.length + 2 * escaped.replace(/[ -~]+/g, "").length;
}

/** The message that an entry's JSON has: its own, or else that of the first below it. */
const messageOf = (entry: Entry | undefined): string | undefined =>
  entry && (entry.message ?? (entry.warning ? entry.text : messageOf(entry.children.find(isViolated))));

function ownBytes(entry: Entry, level: number): number {
  const { description } = entry;
  const indents = level * 4 * (3 + (description?.split("\n").length ?? 0));
  return BYTES_PER_ENTRY + indents + bytesOf(labelled(entry)) + bytesOf(messageOf(entry)) + bytesOf(description);
}

/** The room that is left after an entry. It stops counting once there is none. */
function roomAfter(entry: Entry, level: number, room: number): number {
  room -= ownBytes(entry, level);
  for (const child of entry.children) if (room >= 0) room = roomAfter(child, level + 1, room);
  return room;
}

const clip = <Text extends string | undefined>(text: Text): Text =>
  (text && text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/[\ud800-\udbff]$/, "")}…` : text) as Text;

/** The entry itself if its report is small enough. Otherwise long texts are cut, and what does not fit is counted. */
export function abridge(root: Entry): Entry {
  if (roomAfter(root, 0, MAX_BYTES) >= 0) return root;
  let room = MAX_BYTES;

  function shorten(entry: Entry, level: number): Entry {
    const { text, message, description } = entry;
    const short = { ...entry, text: clip(text), message: clip(message), description: clip(description) };
    room -= ownBytes({ ...short, message: clip(messageOf(entry)) }, level);
    // What failed or warned goes first, and a report that has failed keeps at least one reason.
    const kept = new Map<Entry, Entry>();
    const reason = isViolated(entry) && entry.children.find(isViolated);
    if (reason) kept.set(reason, shorten(reason, level + 1));
    for (const child of entry.children) {
      if (room > 0 && child !== reason && isNotable(child)) kept.set(child, shorten(child, level + 1));
    }
    for (const child of entry.children) {
      if (!level && room > 0 && !kept.has(child)) kept.set(child, shorten(child, level + 1));
    }
    const children = entry.children.flatMap((child) => kept.get(child) ?? []);
    const left = entry.children.length - children.length;
    if (!left) return { ...short, children };
    const rest: Entry = { label: [], text: `${left} more, left out for size`, status: "unchecked", children: [] };
    room -= ownBytes(rest, level + 1);
    return { ...short, children: [...children, rest] };
  }
  return shorten(root, 0);
}
