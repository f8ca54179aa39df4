import { isPlainTest, type JsonSchema, type Plan } from "@inv/protocol";

/** Whether a list passes an absent property, where plain tests alone decide that. */
function passesAbsent(list: Plan): boolean | undefined {
  for (const plan of list.children) {
    if (!plan.seesMissing()) continue;
    if (plan.kind !== "validator" || !isPlainTest(plan)) return undefined;
    if (!(plan.rule.test as (value: unknown) => unknown)(undefined)) return false;
  }
  return true;
}

const isOfArrays = (key: string | symbol): boolean =>
  (key in Array.prototype && !(key in Object.prototype)) || (typeof key === "string" && /^\d+$/.test(key));

/** An array is an object too. It passes or fails as one that lacks the keys does, unless arrays have some of them. */
export const schemaFor =
  (keys: readonly (string | symbol)[], lists: readonly Plan[]) =>
  (schemas: JsonSchema[]): JsonSchema | undefined => {
    const verdicts = keys.map((key, index) => (isOfArrays(key) ? undefined : passesAbsent(lists[index]!)));
    if (keys.some((key, index) => typeof key === "symbol" && verdicts[index] !== true)) return undefined;
    const refusesArrays = verdicts.includes(false);
    if (!refusesArrays && verdicts.includes(undefined)) return undefined;
    const entries = keys.flatMap((key, index) => (typeof key === "string" ? [[key, schemas[index]]] : []));
    return { type: refusesArrays ? "object" : ["object", "array"], properties: Object.fromEntries(entries) };
  };
