import { STRING } from "../schema/kinds.js";
import { indexOfReference } from "../schema/reference.js";
import { distinct, isOpen, itemSchemas, mapSubschemas, omit, type Schema } from "../schema/schema.js";
import { simplify } from "../schema/simplify.js";

/** A dialect of JSON Schema. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0" | "openapi-3.1";

/** A fragment lands anywhere in a document, where its own anchors and pointers would mean something else. */
const NOWHERE = "$id $anchor $dynamicAnchor $dynamicRef $defs definitions";
const SINCE_2019 = "unevaluatedProperties unevaluatedItems minContains maxContains";
const NOT_IN_OPENAPI = "contains patternProperties propertyNames if then else dependentRequired dependentSchemas";

const LACKING: Record<Target, string[]> = /* @__PURE__ */ (() => ({
  "draft-2020-12": NOWHERE.split(" "),
  "openapi-3.1": NOWHERE.split(" "),
  "draft-07": `${NOWHERE} ${SINCE_2019}`.split(" "),
  "openapi-3.0": `${NOWHERE} ${SINCE_2019} ${NOT_IN_OPENAPI} prefixItems`.split(" "),
}))();

/** Keywords that would refuse too much without another. */
const GOES_WITH: Record<string, string> = {
  patternProperties: "additionalProperties",
  minContains: "contains",
  prefixItems: "items",
};

/** Puts a gap in the place of each keyword of a marker's fragment that the target has no way to say. */
export function fitToTarget(schema: Schema, target: Target, gap: (keyword: string) => Schema): Schema {
  if (typeof schema === "boolean") return schema;
  let fitted = mapSubschemas(omit(schema, "$schema"), (subschema) => fitToTarget(subschema, target, gap));
  if (fitted.propertyNames && isOpen(simplify(fitted.propertyNames, STRING))) fitted = omit(fitted, "propertyNames");

  let lacking = Object.keys(fitted).filter((keyword) =>
    keyword === "$ref" ? indexOfReference(fitted) === undefined : LACKING[target].includes(keyword),
  );
  if (!lacking.length) return fitted;
  const kept = omit(fitted, ...lacking, ...lacking.flatMap((keyword) => GOES_WITH[keyword] ?? []));
  if (lacking.includes("prefixItems")) {
    const choices = distinct(itemSchemas(fitted).map((choice) => simplify(choice)));
    kept.items = { anyOf: choices };
    if (fitted.items === false) kept.maxItems = Math.min(fitted.maxItems ?? Infinity, fitted.prefixItems.length);
    // If all the items of a tuple are alike, a plain array says the same.
    if (choices.length < 2) lacking = lacking.filter((keyword) => keyword !== "prefixItems");
  }
  return { allOf: [kept, ...lacking.map(gap)] };
}
