import { hasPlainPrototype, printable } from "@inv/protocol";
import { isJson } from "../schema/json-values.js";
import { kindsNamed } from "../schema/kinds.js";
import { HOLD_LIST, mapSubschemas, type Keywords } from "../schema/schema.js";

/** What keeps a marker's fragment from being a schema, if anything. Unchecked, it would export as something else. */
export function faultIn(fragment: unknown): string | undefined {
  if (typeof fragment === "boolean") return undefined;
  if (!hasPlainPrototype(fragment)) return "has something else where a schema belongs";
  const schema = fragment as Keywords;
  const notList = [...HOLD_LIST, "enum", "required"].find((key) => !Array.isArray(schema[key] ?? []));
  if (notList) return `needs an array as '${notList}'`;
  if ([schema.type ?? []].flat().some((name) => typeof name !== "string" || !kindsNamed(name)))
    return "names an unknown type";

  let fault: string | undefined;
  const own = mapSubschemas(schema, (subschema) => {
    fault ??= faultIn(subschema);
    return true;
  });
  const notJson = Object.keys(own).find((keyword) => !isJson(own[keyword]));
  return notJson ? `has a value that JSON cannot hold as '${printable(notJson)}'` : fault;
}
