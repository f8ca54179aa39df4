import { defineCombinator, defineFactory, mistakeAt } from "@inv/protocol";
import type { Build, Combinator, Infer, Rules } from "@inv/protocol";
import { runAsSent } from "./as-sent.js";
import { entriesOf, tagOf, type Entry } from "./entries.js";
import { readObject } from "./read-form.js";
import { Shapes, type Shape } from "./shape.js";

/** `FormData`, `URLSearchParams`, `Headers`, or an object such as a parsed query. */
export type FormInput = { has(name: string): boolean } | { readonly [name: string]: unknown };

/** `Headers` gives every name in lower case, however it was sent. */
function inCaseOf({ keys }: Shape, entries: Entry[]): Entry[] {
  const declared = new Map(keys.map((key) => [key.toLowerCase(), key]));
  return entries.map((entry) => ({ ...entry, name: declared.get(entry.name) ?? entry.name }));
}

const build: Build = ({ children, rule }) => {
  // A reference among the rules cannot be followed before the first run.
  let shape: Shape | undefined;
  return (form: unknown, scope) => {
    const rules = children[0]!;
    if (form === undefined || form === null) return rules.run(form, scope);
    shape ??= new Shapes().of(children);
    if (shape.kinds.length && shape.kinds.every((kind) => kind === "one" || kind === "array")) {
      mistakeAt(scope.path, "fromForm(shape) needs rules for an object, such as { name: isString }");
    }
    const entries = entriesOf(form);
    if (!entries) return scope.fail(rule, form);
    const { value, sent } = readObject(tagOf(form) === "Headers" ? inCaseOf(shape, entries) : entries, shape, scope);
    return sent ? runAsSent(rules, value, sent, scope) : rules.run(value, scope);
  };
};

/**
 * Reads `FormData`, `URLSearchParams`, `Headers` or an object of strings as the shape directs, and then checks it.
 * @example validateValue(url.searchParams, fromForm({ page: [toNumber, defaultTo(1)], tags: arrayOf(isString) }))
 */
export const fromForm = /* @__PURE__ */ defineFactory(
  "fromForm(shape)",
  1,
  <const R extends Rules>(shape: R): Combinator<{ branches: [R]; output: Infer<R>; input: FormInput }> =>
    defineCombinator({
      code: "fromForm",
      message: "Must be form data",
      typeCheck: true,
      children: [{ rules: shape }],
      build,
      meta: { transforms: true, reads: ([schema]: unknown[]) => schema, output: ([schema]: unknown[]) => schema },
    }),
);
