import { printable } from "@inv/protocol";

/** A method as it is written in a class: `shift()` or `[Symbol.iterator]()`. */
export function methodLabel(name: string | symbol): string {
  if (typeof name === "string") return `${printable(name)}()`;
  return `[${printable(name.description?.startsWith("Symbol.") ? name.description : name)}]()`;
}

/** The name of the nearest named class. It comes from the prototype, since an own `constructor` is input. */
function typeName(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const type: unknown = Object.getOwnPropertyDescriptor(at, "constructor")?.value;
    if (typeof type === "function" && typeof type.name === "string" && type.name) return printable(type.name);
  }
  return "Object";
}

export function missingMessage(name: string | symbol, value: unknown): string {
  const wanted = `Must have a method ${methodLabel(name)}`;
  if (value === undefined || value === null) return `${wanted}, but the value is missing`;
  const type = typeName(value);
  return Object(value) === value ? `${wanted}; implement it on type ${type}` : `${wanted}, which type ${type} lacks`;
}

/** It names only the type of what was thrown, whose text may hold the input. */
export const threwMessage = (name: string | symbol, value: unknown, thrown: unknown): string =>
  `Must have a method ${methodLabel(name)} that can be called; on type ${typeName(value)} it threw ${
    Object(thrown) === thrown ? typeName(thrown) : "a value that is not an error"
  }`;
