import { defineCombinator, defineFactory, describeValue, ensure, hasPlainPrototype, kindOf } from "@inv/protocol";
import type { Combinator } from "@inv/protocol";
import { leaveList } from "./leave-list.js";

/** What a JSON Schema says of a value besides its checks. */
export interface Metadata {
  /** The list is written once, as a definition of this name. */
  readonly id?: string | undefined;
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** Values that JSON can hold. */
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
}

const USAGE = "metadata({ id?, title?, description?, examples?, deprecated? })";

const isText = (value: unknown): value is string => typeof value === "string";

const FIELDS: Record<string, [wanted: string, test: (value: unknown) => boolean]> = {
  id: ["a name of letters, digits, '.', '-' and '_'", (value) => isText(value) && /^[\w.-]+$/.test(value)],
  title: ["a string", isText],
  description: ["a string", isText],
  examples: ["an array", Array.isArray],
  deprecated: ["true or false", (value) => typeof value === "boolean"],
};

/**
 * Names and describes the list that it stands in, for JSON Schema. It checks nothing.
 * @example const user = [metadata({ id: "User", examples: [{ name: "Ada" }] }), { name: [required, isString] }]
 */
export const metadata = /* @__PURE__ */ defineFactory(USAGE, 1, (facts: Metadata): Combinator<{ is: unknown }> => {
  ensure(hasPlainPrototype(facts) && !kindOf(facts), `Write ${USAGE}`);
  for (const [name, value] of Object.entries(facts)) {
    if (!Object.hasOwn(FIELDS, name)) ensure(false, `metadata() has no field ${describeValue(name)}; write ${USAGE}`);
    const [wanted, test] = FIELDS[name]!;
    ensure(value === undefined || test(value), `metadata() needs ${wanted} as ${name}`);
  }
  return defineCombinator({
    code: "metadata",
    seesMissing: false,
    children: [],
    build: leaveList,
    independent: true,
    jsonSchema: true,
    meta: { ...facts, annotation: true, transforms: false },
  });
});
