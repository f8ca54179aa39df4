import { printable, toJson, type Catalog, type ValidationError } from "@inv/protocol";
import { isSpelledOut } from "../run/deep-positions.js";

/** Where `setMessages` keeps the global catalog, so that every copy of the core finds it. */
export const GLOBAL_MESSAGES: symbol = /* @__PURE__ */ Symbol.for("inv.messages");

/** The errors as a caller gets them: plain ones, with the messages that the given catalog or else the global one has for them. */
export function translate(errors: ValidationError[], messages: Catalog | undefined): ValidationError[] {
  const global = (globalThis as Record<symbol, Catalog | undefined>)[GLOBAL_MESSAGES];
  if (!messages && !global && errors.every(isSpelledOut)) return errors;
  return errors.map((error) => {
    const entryIn = (catalog: Catalog = {}): Catalog[string] =>
      !error.details.ownMessage && Object.hasOwn(catalog, error.code) ? catalog[error.code] : undefined;
    const entry = entryIn(messages) ?? entryIn(global);
    const message = typeof entry === "string" ? fillTemplate(entry, error) : entry?.(error);
    return error.with(
      { subErrors: error.subErrors && translate(error.subErrors as ValidationError[], messages) },
      message,
    );
  });
}

/** One pass, so that a param which holds `{$0}` stays text. A name that the error lacks is left as it is. */
const fillTemplate = (template: string, { params }: ValidationError): string =>
  template.replace(/\{(?:\$(\d+)|(\w+))\}/g, (whole, index: number, key = Object.keys(params)[index]) =>
    key && Object.hasOwn(params, key) ? [toJson(params[key])].flat().map(printable).join(", ") : whole,
  );
