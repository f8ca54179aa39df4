import { printable, toJson, type Catalog, type ValidationError } from "@inv/protocol";
import { isSpelledOut } from "../run/deep-positions.js";

/** Where `setMessages` keeps the global catalog, so that every copy of the core finds it. */
export const GLOBAL_MESSAGES: symbol = /* @__PURE__ */ Symbol.for("inv.messages");

/** The bytes of JSON that a run's errors share. A few stay within it by their own limit. */
const ROOM = 1.6e6;

/**
 * The errors as a caller gets them: plain ones, with the messages that the given catalog or else the global one has for
 * them, and each with its share of the room.
 */
export const translate = (errors: ValidationError[], messages: Catalog | undefined): ValidationError[] =>
  // Whoever raises `maxErrors` gets more errors, not smaller ones.
  translateIn(errors, messages, errors.length > 16 ? ROOM / Math.min(errors.length, 1000) : undefined);

function translateIn(
  errors: ValidationError[],
  messages: Catalog | undefined,
  maxJsonSize?: number,
): ValidationError[] {
  const global = (globalThis as Record<symbol, Catalog | undefined>)[GLOBAL_MESSAGES];
  if (!messages && !global && !maxJsonSize && errors.every(isSpelledOut)) return errors;
  return errors.map((error) => {
    const entryIn = (catalog: Catalog = {}): Catalog[string] =>
      !error.details.ownMessage && Object.hasOwn(catalog, error.code) ? catalog[error.code] : undefined;
    const entry = entryIn(messages) ?? entryIn(global);
    const message = typeof entry === "string" ? fillTemplate(entry, error, maxJsonSize) : entry?.(error);
    return error.with(
      {
        subErrors: error.subErrors && translateIn(error.subErrors as ValidationError[], messages, maxJsonSize),
        maxJsonSize,
      },
      message,
    );
  });
}

/** One pass, so that a param which holds `{$0}` stays text. A name that the error lacks is left as it is. */
const fillTemplate = (template: string, { params }: ValidationError, left = ROOM): string =>
  template.replace(/\{(?:\$(\d+)|(\w+))\}/g, (whole, index: number, key = Object.keys(params)[index]) =>
    key && Object.hasOwn(params, key) ? [toJson(params[key], 4, { left })].flat().map(printable).join(", ") : whole,
  );
