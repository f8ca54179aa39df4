import { ensure, hasPlainPrototype, type Loose, type Rules } from "@inv/protocol";
import { skipperFor, withoutSkippable, type Skipper } from "./skip-arguments.js";

/** An argument's name, then its rules. The last name may be written `"...rest"`. */
export type ArgumentDefinition = readonly [name: string, ...rules: Rules[]];

/** A function's arguments in order: a list of definitions, or an object with the rules for each name. */
export type ArgumentDefinitions = readonly ArgumentDefinition[] | { readonly [name: string]: Rules };

/** Definitions of either form, read. */
export interface Signature {
  readonly names: readonly string[];
  /** As a list, and without `skippable`. */
  readonly definitions: readonly ArgumentDefinition[];
  readonly hasRest: boolean;
  readonly skip: Skipper | undefined;
}

export const USAGE =
  'Definitions must be written [["name", ...rules], ...] or { name: rules, ... }, with "...rest" only as the last name';

export function signatureOf(given: ArgumentDefinitions): Signature {
  let definitions: readonly ArgumentDefinition[] = Array.isArray(given) ? given : listOf(given);
  const names = new Array<string>(definitions.length);
  let hasRest = false;
  let skippable: number[] | undefined;
  for (let index = 0; index < names.length; index++) {
    const definition: Loose = definitions[index];
    ensure(!hasRest && Array.isArray(definition) && typeof definition[0] === "string", USAGE);
    const name: string = definition[0];
    hasRest = name[0] === "." && name.startsWith("...");
    names[index] = hasRest ? name.slice(3) : name;
    const plain = withoutSkippable(definition);
    if (plain === definition) continue;
    (skippable ??= []).push(index);
    definitions = definitions.map((other, at) => (at === index ? (plain as Loose) : other));
  }
  const skip = skippable && skipperFor(hasRest ? definitions.slice(0, -1) : definitions, skippable, names);
  return { names, definitions, hasRest, skip };
}

const isIndex = (name = ""): boolean => name[0]! <= "9" && /^\d+$/.test(name);

function listOf(definitions: unknown): ArgumentDefinition[] {
  // A rule has a symbol key, and so has validatem's way to write a rest.
  ensure(hasPlainPrototype(definitions) && !Object.getOwnPropertySymbols(definitions).length, USAGE);
  const names = Object.keys(definitions);
  ensure(
    !isIndex(names[0]) || names.every(isIndex),
    'An object lists numbers before its other keys, so the order of these definitions is lost; write [["name", ...rules], ...]',
  );
  return names.map((name) => [name, definitions[name] as Rules]);
}
