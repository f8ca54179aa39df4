import { printable } from "@inv/protocol";

/** A method as it is written in a class: `shift()` or `[Symbol.iterator]()`. */
export function methodLabel(name: string | symbol): string {
  if (typeof name === "string") return `${printable(name)}()`;
  return `[${printable(name.description?.startsWith("Symbol.") ? name.description : name)}]()`;
}

/** The nearest named class. It comes from the prototype, since an own `constructor` is input. */
function typeOf(value: unknown): { readonly name: string } | undefined {
  if (value === undefined || value === null) return undefined;
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const type: unknown = Object.getOwnPropertyDescriptor(at, "constructor")?.value;
    if (typeof type === "function" && typeof type.name === "string" && type.name) return type;
  }
  return undefined;
}

const typeName = (value: unknown): string => printable(typeOf(value)?.name ?? "Object");

/** Nobody should be told to add a method to a type of the language's own. */
const isBuiltIn = (type: unknown): boolean => /\[native code\]\s*\}$/.test(Function.prototype.toString.call(type));

export function missingMessage(name: string | symbol, value: unknown): string {
  const wanted = `Must have a method ${methodLabel(name)}`;
  if (value === undefined || value === null) return `${wanted}, but the value is missing`;
  const type = typeName(value);
  if (type === "Object") return `${wanted}, which this object lacks`;
  return isBuiltIn(typeOf(value)) ? `${wanted}, which type ${type} lacks` : `${wanted}; implement it on type ${type}`;
}

/** It names only the type of what was thrown, whose text may hold the input. */
export function threwMessage(name: string | symbol, value: unknown, thrown: unknown): string {
  const type = typeName(value);
  const where = type === "Object" ? "" : `on type ${type} `;
  const what = Object(thrown) === thrown ? typeName(thrown) : "a value that is not an error";
  return `Must have a method ${methodLabel(name)} that can be called; ${where}it threw ${what}`;
}
