import { defineCombinator, defineFactory, ensure, hasPlainPrototype, passesQuickly, withFlow } from "@inv/protocol";
import type {
  Build,
  Child,
  Combinator,
  Failure,
  Infer,
  InferInput,
  InferTuple,
  JsonSchema,
  Rules,
} from "@inv/protocol";

interface TupleOf {
  readonly usage: string;
  <const Items extends readonly Rules[], const Rest extends Rules>(
    items: Items,
    options: { readonly rest: Rest },
  ): Combinator<{
    becomes: Then<InferTuple<Items>, Infer<Rest>>;
    accepts: Then<InferTuple<Items, "input">, InferInput<Rest>>;
  }>;
  <const Items extends readonly Rules[]>(
    items: Items,
  ): Combinator<{ becomes: InferTuple<Items>; accepts: InferTuple<Items, "input"> }>;
}

type Then<Tuple, Rest> = Tuple extends unknown[] ? [...Tuple, ...Rest[]] : never;

/** `{ rest: false }` reads as though it refused further items, but as rules it would accept any. */
const DROPPED_REST = "A rest needs rules; write { rest: [] } for any further items, or leave it out for none";

const build: Build = /* @__PURE__ */ withFlow({ kind: "positions" }, ({ children, rule }) => {
  const hasRest = rule.children.at(-1)?.part === true;
  const limit = hasRest ? children.length - 1 : children.length;
  const tooLong: Failure = {
    code: "tupleOf",
    message: () => `Must have at most ${limit} item${limit === 1 ? "" : "s"}`,
    params: { limit },
  };
  return (value: unknown, scope) => {
    if (!Array.isArray(value)) return scope.fail(rule, value);
    if (!hasRest && value.length > limit) scope.fail(tooLong, value);
    const end = hasRest && value.length > limit ? value.length : limit;
    const inner = scope.enter(value);
    let output: unknown[] = value;
    for (let index = 0; index < end; index++) {
      const item: unknown = value[index];
      const list = children[index < limit ? index : limit]!;
      if (passesQuickly(list.quickTest, item)) continue;
      inner.key = index;
      const result = list.run(item, inner);
      if (Object.is(result, item)) continue;
      if (output === value) output = firstItems(value, Math.min(value.length, end));
      while (output.length < index) output.push(undefined);
      output[index] = result;
    }
    return output;
  };
});

/** Only the items that are checked, since a sparse array can claim billions more. */
function firstItems(array: readonly unknown[], count: number): unknown[] {
  const copy = [];
  for (let index = 0; index < count; index++) copy.push(array[index]);
  return copy;
}

const schemaFor = (prefixItems: JsonSchema[], items?: JsonSchema): JsonSchema => ({
  type: "array",
  ...(prefixItems.length > 0 && { prefixItems }),
  ...(items === undefined ? { maxItems: prefixItems.length } : { items }),
});

/**
 * Accepts an array with rules for each position. An item that a short array lacks is a missing value, and further
 * items must pass `rest`.
 * @example validateValue(input, { point: tupleOf([[required, isNumber], [required, isNumber]]) })
 */
export const tupleOf = /* @__PURE__ */ defineFactory(
  "tupleOf([first, second, ...], { rest }?)",
  2,
  (items: readonly Rules[], options?: { readonly rest: Rules }) => {
    ensure(Array.isArray(items), "tupleOf([first, second, ...]) needs an array, with the rules for each item");
    ensure(
      options === undefined || (hasPlainPrototype(options) && Object.keys(options).every((name) => name === "rest")),
      "Write tupleOf([first, second, ...]) or tupleOf([first, second, ...], { rest: rules })",
    );
    const children = Array.from(items, (rules: Rules, part): Child => ({ rules, part }));
    // An `undefined` that was written out is a misspelt import, and the core says so.
    const hasRest = !!options && Object.hasOwn(options, "rest");
    ensure(!hasRest || (options.rest !== null && options.rest !== false), DROPPED_REST);
    if (hasRest) children.push({ rules: options.rest, part: true });
    return defineCombinator({
      code: "tupleOf",
      message: "Must be an array",
      typeCheck: true,
      children,
      build,
      independent: true,
      jsonSchema: (schemas) => (hasRest ? schemaFor(schemas.slice(0, -1), schemas.at(-1)) : schemaFor(schemas)),
    });
  },
) as unknown as TupleOf;
