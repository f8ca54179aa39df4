import { GLOBAL_MESSAGES } from "@inv/core";
import { describeValue, ensure, hasPlainPrototype, kindOf } from "@inv/protocol";
import type { MessageCatalog } from "./catalog.js";

/**
 * Replaces the catalog that every run falls back on, with a copy of this one. With no argument, resets it.
 * @example setMessages({ required: "Obligatoire", min: "Au moins {limit}" })
 */
export function setMessages(catalog?: MessageCatalog): void;
export function setMessages(catalog?: MessageCatalog, ...surplus: unknown[]): void {
  const slots = globalThis as Record<symbol, unknown>;
  ensure(!surplus.length, "setMessages(catalog) takes one catalog; join several with { ...a, ...b }");
  if (catalog === undefined) delete slots[GLOBAL_MESSAGES];
  else slots[GLOBAL_MESSAGES] = checkedCopy(catalog);
}

function checkedCopy(catalog: unknown): object {
  ensure(
    hasPlainPrototype(catalog) && !kindOf(catalog),
    "setMessages(catalog) needs an object that maps codes to templates or functions",
  );
  const entries = Object.entries(catalog).filter(([, entry]) => entry !== undefined);
  for (const [code, entry] of entries) {
    ensure(
      typeof entry === "string" || (typeof entry === "function" && !kindOf(entry)),
      `The message for ${describeValue(code)} must be a template or a function of the error`,
    );
  }
  return Object.freeze(Object.fromEntries(entries));
}
