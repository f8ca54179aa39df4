import { KIND } from "./kind.js";
import type { Failure } from "./markers.js";
import { ensure } from "./rule-error.js";

export function defineMarker(kind: string, definition: Failure): never {
  const { customMessage = "" } = definition;
  ensure(typeof customMessage === "string" || typeof customMessage === "function", "A message must be a string");
  return Object.assign({ version: 1, [KIND]: kind }, definition) as never;
}
