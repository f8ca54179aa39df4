import { ensure, KIND, passesQuickly, writeProperty } from "@inv/protocol";
import type { Build, Child, Failure, Infer, Marker, Plan, Rule, Rules, Scope } from "@inv/protocol";
import { makePlan, type Draft } from "../prepare/make-plan.js";
import { placeOfPart } from "../prepare/place.js";
import { prepareList, type Make } from "../prepare/preparation.js";
import { planForDefinitions } from "../remember/by-form.js";
import { enterLater } from "../run/position.js";
import { signatureOf, USAGE, type ArgumentDefinitions, type Signature } from "./signature.js";

export type { ArgumentDefinition, ArgumentDefinitions } from "./signature.js";

/** The outputs for a list of definitions, in order. */
export type InferArguments<Definitions> = {
  -readonly [I in keyof Definitions]: Definitions[I] extends readonly [infer Name, ...infer R]
    ? Name extends `...${string}`
      ? Infer<[Rule<{ is: unknown[]; refuses: null | undefined }>, ...R]>
      : Infer<R>
    : unknown;
};

/** Refuses anything but `arguments` or an array. */
export function checkArgumentList(args: ArrayLike<unknown>): void {
  ensure(
    typeof args === "object" && typeof args?.length === "number",
    "Give `arguments` or an array as the first argument",
  );
}

/**
 * One rule for a whole list of arguments. Its output is an array with an item for each definition. `meta.byPosition`
 * says that each child runs on the argument at its own index, as it does with no rest and nothing to skip.
 */
export function argumentRules(definitions: ArgumentDefinitions): Marker {
  const signature = signatureOf(definitions);
  const children = signature.names.map((part, index): Child => ({
    rules: signature.definitions[index]!.slice(1) as Rules[],
    part,
  }));
  const build: Build = ({ children: lists }) => argumentsStep.bind({ rule: signature, children: lists });
  const meta = { byPosition: !signature.hasRest && !signature.skip };
  const marker = { version: 1, code: "arguments", children, build, independent: true, meta, [KIND]: "combinator" };
  return marker;
}

const prepareArguments: Make = (preparation, given: ArgumentDefinitions, place) => {
  const signature = signatureOf(given);
  const { names, definitions } = signature;
  const lists = new Array<Draft>(names.length);
  for (let index = 0; index < lists.length; index++) {
    lists[index] = prepareList(preparation, definitions[index], placeOfPart(place, names[index]), 1);
  }
  return makePlan("combinator", signature, lists, argumentsStep);
};

/** The same straight from the definitions, for a run that no view watches. */
export function planForArguments(definitions: ArgumentDefinitions): Plan {
  ensure(typeof definitions === "object" && definitions, USAGE);
  return planForDefinitions(definitions, prepareArguments);
}

function argumentsStep(
  this: { rule: Signature; children: readonly Plan[] },
  args: ArrayLike<unknown>,
  scope: Scope,
): unknown[] {
  const { rule: signature, children: lists } = this;
  const { names, hasRest, skip } = signature;
  if (!hasRest && args.length > names.length) scope.fail(tooManyArguments(args.length, names.length), args);
  if (skip) args = skip(args);

  const outputs = new Array<unknown>(names.length);
  let inner: Scope | undefined;
  for (let index = 0; index < names.length; index++) {
    const list = lists[index]!;
    const value = (outputs[index] = argumentAt(index, args, signature));
    if (passesQuickly(list.quickTest, value)) continue;
    if ((value === undefined || value === null) && (list as Draft).skipsMissing) continue;
    (inner ??= enterArguments(scope, args, signature)).key = names[index];
    outputs[index] = list.run(value, inner);
  }
  return outputs;
}

/** Apart from the step, where the closure would cost every call an allocation. */
const enterArguments = (scope: Scope, args: ArrayLike<unknown>, signature: Signature): Scope =>
  enterLater(scope, () => byName(args, signature));

const argumentAt = (index: number, args: ArrayLike<unknown>, { names, hasRest }: Signature): unknown =>
  hasRest && index === names.length - 1
    ? Array.prototype.slice.call(args, index)
    : index < args.length
      ? args[index]
      : undefined;

/** Rules see the other arguments by name, as `context.parent`. */
function byName(args: ArrayLike<unknown>, signature: Signature): object {
  const named = {};
  signature.names.forEach((name, index) => writeProperty(named, name, argumentAt(index, args, signature)));
  return named;
}

const tooManyArguments = (count: number, limit: number): Failure => ({
  code: "tooManyArguments",
  message: `Got ${count} argument${count === 1 ? "" : "s"}, but only expected ${limit}`,
  params: { count, limit },
});
