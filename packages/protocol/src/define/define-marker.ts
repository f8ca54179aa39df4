import { KIND } from "../contract/kind.js";

export function defineMarker(kind: string, definition: object): never {
  const marker = Object.assign({ version: 1, [KIND]: kind }, definition);
  // The definition may have written `version: undefined`.
  marker.version ??= 1;
  return marker as never;
}
