import { isFile } from "@inv/is-file";
import { checkedMessage, defineFactory, defineValidator, ensure, mapEntries, setItems } from "@inv/protocol";
import type { Message, Validator } from "@inv/protocol";

type Sized = { readonly size: number } | { readonly byteLength: number };

type SizeBoundFactory = (limit: number, message?: Message) => Validator<{ is: Sized }>;

const countEntries = (value: unknown): number | undefined =>
  (mapEntries(value) ?? setItems(value)) ? (value as { size: number }).size : undefined;

function countBytes(value: unknown): number | undefined {
  if ((isFile.test as (value: unknown) => boolean)(value)) return (value as { size: number }).size;
  if (!ArrayBuffer.isView(value) && !/ (Shared)?ArrayBuffer]/.test(Object.prototype.toString.call(value)))
    return undefined;
  try {
    return (value as ArrayBuffer).byteLength;
  } catch {
    return undefined;
  }
}

function explain(words: string, limit: number, value: unknown): string {
  if (countEntries(value) !== undefined) return `Must have ${words} ${limit} ${limit === 1 ? "entry" : "entries"}`;
  if (countBytes(value) !== undefined) return `Must have ${words} ${limit} ${limit === 1 ? "byte" : "bytes"}`;
  return `Must be a map, set, buffer or file with a size of ${words} ${limit}`;
}

function sizeBound(
  code: string,
  words: string,
  holds: (size: number, limit: number) => boolean,
): SizeBoundFactory & { readonly usage: string } {
  const usage = `${code}(limit, message?)`;
  return defineFactory<SizeBoundFactory>(usage, 2, (limit, message) => {
    ensure(Number.isInteger(limit) && limit >= 0, `${usage} needs a whole number, 0 or more`);
    return defineValidator<{ is: Sized }>({
      code,
      message: (value) => explain(words, limit, value),
      customMessage: checkedMessage(message),
      params: { limit },
      title: () => `Must have a size of ${words} ${limit}`,
      test: (value: unknown) => holds(countEntries(value) ?? countBytes(value) ?? NaN, limit),
      meta: { types: ["object"] },
    });
  });
}

/**
 * Accepts a map or set of at least this many entries, or a buffer or blob of at least this many bytes.
 * @example validateValue(input, { key: [isBuffer, minSize(32)] })
 */
export const minSize = /* @__PURE__ */ sizeBound("minSize", "at least", (size, limit) => size >= limit);

/**
 * Accepts a map or set of at most this many entries, or a buffer or blob of at most this many bytes.
 * @example validateValue(input, { tags: [setOf(isString), maxSize(10)] })
 */
export const maxSize = /* @__PURE__ */ sizeBound("maxSize", "at most", (size, limit) => size <= limit);
