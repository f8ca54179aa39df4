import { isRealMap, isRealSet } from "@inv/protocol";

/** Shorter text is more likely a piece of the message's own words than a secret. */
const SHORTEST_SECRET = 4;

/** Text of this length does not turn up inside a longer word by chance. */
const SHORTEST_UNMISTAKABLE = 8;

/** Each of a thousand exceptions may have a million values around it. */
const MAX_PARTS = 2000;

const LETTER = /\p{L}/u;

/** What a container holds. It calls no getter, which might be the very thing that threw. */
function* partsOf(container: object): Generator<unknown> {
  if (isRealMap(container)) yield* Map.prototype.values.call(container);
  else if (isRealSet(container)) yield* Set.prototype.values.call(container);
  else if (!ArrayBuffer.isView(container)) {
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      yield Object.getOwnPropertyDescriptor(container, key)?.value;
    }
  }
}

/** The strings and numbers within some values, as text. Those of the first value come first. */
function textsWithin(values: readonly unknown[]): string[] {
  const texts: string[] = [];
  const seen = new Set<object>();
  let room = MAX_PARTS;
  for (const value of values) {
    const queue = [value];
    for (const part of queue) {
      if (["string", "number", "bigint"].includes(typeof part)) texts.push(String(part));
      if (typeof part !== "object" || !part || seen.has(part) || room <= 0) continue;
      seen.add(part);
      try {
        for (const inner of partsOf(part)) {
          if (room-- <= 0) break;
          queue.push(inner);
        }
      } catch {
        // A revoked proxy, or an object that only poses as a map, has nothing to read.
      }
    }
  }
  return texts.filter((text) => text.length >= SHORTEST_SECRET);
}

/** Where a text quotes a secret: all of it as `BigInt` does, or a piece in quotation marks as `JSON.parse` does. */
function* quotations(text: string, secrets: readonly string[]): Generator<[start: number, end: number]> {
  for (const secret of secrets) {
    for (let start = text.indexOf(secret); start >= 0; start = text.indexOf(secret, start + secret.length)) {
      const end = start + secret.length;
      const isInWord = LETTER.test(text.charAt(start - 1) + text.charAt(end));
      if (!isInWord || secret.length >= SHORTEST_UNMISTAKABLE) yield [start, end];
    }
  }
  for (const { 0: quoted, index } of text.matchAll(/(?<=token )'.'|"..*"/gs)) {
    const piece = quoted.slice(1, -1);
    if (secrets.some((secret) => secret.includes(piece))) yield [index, index + quoted.length];
  }
}

/** The text, with `(value)` wherever it quotes something that these values hold. */
export function hideInput(text: string, values: readonly unknown[]): string {
  let shown = "";
  let done = 0;
  for (const [start, end] of [...quotations(text, textsWithin(values))].sort(([a], [b]) => a - b)) {
    if (start >= done) shown += `${text.slice(done, start)}(value)`;
    done = Math.max(done, end);
  }
  return shown + text.slice(done);
}
