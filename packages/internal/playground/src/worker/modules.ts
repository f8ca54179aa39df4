import * as all from "@inv/all";
import * as core from "@inv/core";
import * as locales from "@inv/locales";
import * as protocol from "@inv/protocol";

/** The names that the person's code may use without importing them. */
export const IN_SCOPE: object = all;

const EVERYTHING = { ...protocol, ...core, ...all, ...locales };

/** English has no catalog, since it is the default. */
export const catalogFor = (locale: string): protocol.Catalog | undefined =>
  (locales as Record<string, protocol.Catalog>)[locale];

/** What an import gives. The page holds inv as one bundle, so each of its packages gives all of it. */
export function importModule(specifier: string, names: readonly string[]): object {
  if (!/^@?inv(\/|$)/.test(specifier)) throw new Error(`Cannot import "${specifier}"; only inv's packages are here`);
  const unknown = names.find((name) => !Object.hasOwn(EVERYTHING, name));
  if (unknown) throw new Error(`"${specifier}" has no export named "${unknown}"`);
  return EVERYTHING;
}
