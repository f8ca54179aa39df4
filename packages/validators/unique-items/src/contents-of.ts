import { hasPlainPrototype, isRecord, mapEntries, setItems, timeOf } from "@inv/protocol";
import type { Numbering } from "./numbering.js";

/** What counts when an object is compared. */
export interface Contents {
  /** Its type, with all of its content that is not in `values`. */
  readonly kind: string;
  readonly values: readonly unknown[];
  /** The place of each value. Values in one place have no order. */
  readonly placeOf: (index: number) => number;
}

const inOrder = (index: number): number => index;
const inAnyOrder = (): number => 0;
const leaf = (kind: string): Contents => ({ kind, values: [], placeOf: inOrder });

/** The contents of an object, one level deep. */
export function contentsOf(object: object, numberOf: Numbering): Contents {
  if (Array.isArray(object)) return { kind: "array", values: object, placeOf: inOrder };
  const builtIn = hasPlainPrototype(object) ? undefined : builtInContents(object);
  return builtIn ?? recordContents(object, numberOf) ?? leaf(`only ${numberOf(object)}`);
}

function recordContents(object: object, numberOf: Numbering): Contents | undefined {
  if (!isRecord(object)) return undefined;
  const keys: PropertyKey[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) keys.push(symbol);
  }
  const isPlain = hasPlainPrototype(object);
  // An instance that shows nothing keeps its state in private fields, and is not known to equal another.
  if (!isPlain && !keys.length) return undefined;
  return {
    kind: isPlain ? "object" : `instance ${numberOf(Object.getPrototypeOf(object))}`,
    values: keys.map((key) => object[key]),
    placeOf: (index) => numberOf(keys[index]),
  };
}

function builtInContents(object: object): Contents | undefined {
  const time = timeOf(object);
  if (time !== undefined) return leaf(`date ${time}`);
  const entries = mapEntries(object);
  if (entries) return { kind: "map", values: [...entries], placeOf: inAnyOrder };
  const items = setItems(object);
  if (items) return { kind: "set", values: [...items], placeOf: inAnyOrder };
  const tag = Object.prototype.toString.call(object);
  try {
    if (tag === "[object RegExp]") {
      return leaf(`regex ${Reflect.get(RegExp.prototype, "source", object)}/${(object as RegExp).flags}`);
    }
    return ArrayBuffer.isView(object) ? leaf(`${tag} ${Uint8Array.prototype.join.call(object)}`) : undefined;
  } catch {
    // The built-in methods throw on whatever only looks like their kind.
    return undefined;
  }
}
