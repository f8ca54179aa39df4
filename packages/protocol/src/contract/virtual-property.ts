import { KIND } from "./kind.js";
import type { VirtualProperty } from "./path.js";
import { ensure } from "./rule-error.js";

/**
 * Names a place that is not a property, such as the key of an entry.
 * @example annotateErrors({ pathSegments: [key, virtualProperty("key")], errors })
 */
export function virtualProperty(name: string): VirtualProperty {
  ensure(typeof name === "string", "virtualProperty(name) needs a string");
  return { version: 1, name, [KIND]: "virtual" };
}
