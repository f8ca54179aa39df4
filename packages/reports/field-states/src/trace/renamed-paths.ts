// A combinator that reshapes its value may report errors under the names in the input, as a form's row 5 may be item 1
// once the gaps have closed. The fields follow the value that the rules saw, so each error notes its path in that one.
import type { PathSegment, ValidationError } from "@inv/protocol";

/** It is kept among an error's details, since those pass to its copies. */
const FOUND_AT: unique symbol = /* @__PURE__ */ Symbol("foundAt");

type Details = { readonly [FOUND_AT]?: readonly PathSegment[] };

export function notePath({ details, path }: ValidationError): void {
  if (!(FOUND_AT in details)) Reflect.set(details, FOUND_AT, path);
}

/** The path to an error's field. One that has become longer or shorter was moved to another field on purpose. */
export function fieldPathOf({ details, path }: ValidationError): readonly PathSegment[] {
  const found = (details as Details)[FOUND_AT];
  return found?.length === path.length ? found : path;
}
