import { ensure, KIND, passesQuickly, writeProperty } from "@inv/protocol";
import type { Build, Child, Failure, Infer, Marker, Plan, Rule, Rules, Scope } from "@inv/protocol";
import { makePlan, type Draft } from "../prepare/make-plan.js";
import { placeOfPart } from "../prepare/place.js";
import { prepareList, type Make } from "../prepare/preparation.js";
import { planForDefinitions } from "../remember/by-form.js";
import { enterLater } from "../run/position.js";

/** An argument's name, then its rules. The last name may be written `"...rest"`. */
export type ArgumentDefinition = readonly [name: string, ...rules: Rules[]];

/** The outputs for some definitions, in order. */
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

/** What the definitions say besides the rules. */
interface Signature {
  readonly names: readonly string[];
  readonly hasRest: boolean;
}

const USAGE = 'Definitions must be written [["name", ...rules], ...], with "...rest" only as the last name';

function signatureOf(definitions: readonly ArgumentDefinition[]): Signature {
  ensure(Array.isArray(definitions), USAGE);
  const names = new Array<string>(definitions.length);
  let hasRest = false;
  for (let index = 0; index < names.length; index++) {
    const definition: unknown = definitions[index];
    ensure(!hasRest && Array.isArray(definition) && typeof definition[0] === "string", USAGE);
    const name: string = definition[0];
    hasRest = name[0] === "." && name.startsWith("...");
    names[index] = hasRest ? name.slice(3) : name;
  }
  return { names, hasRest };
}

/** One rule for a whole list of arguments. Its output is an array with an item for each definition. */
export function argumentRules(definitions: readonly ArgumentDefinition[]): Marker {
  const signature = signatureOf(definitions);
  const children = signature.names.map((part, index): Child => ({
    rules: definitions[index]!.slice(1) as Rules[],
    part,
  }));
  const build: Build = ({ children: lists }) => argumentsStep.bind({ rule: signature, children: lists });
  const marker = { version: 1, code: "arguments", children, build, independent: true, [KIND]: "combinator" };
  return marker;
}

const prepareArguments: Make = (preparation, definitions: readonly ArgumentDefinition[], place) => {
  const signature = signatureOf(definitions);
  const lists = new Array<Draft>(definitions.length);
  for (let index = 0; index < lists.length; index++) {
    lists[index] = prepareList(preparation, definitions[index], placeOfPart(place, signature.names[index]), 1);
  }
  return makePlan("combinator", signature, lists, argumentsStep);
};

/** The same straight from the definitions, for a run that no view watches. */
export function planForArguments(definitions: readonly ArgumentDefinition[]): Plan {
  ensure(Array.isArray(definitions), USAGE);
  return planForDefinitions(definitions, prepareArguments);
}

function argumentsStep(
  this: { rule: Signature; children: readonly Plan[] },
  args: ArrayLike<unknown>,
  scope: Scope,
): unknown[] {
  const { rule: signature, children: lists } = this;
  const { names, hasRest } = signature;
  if (!hasRest && args.length > names.length) scope.fail(tooManyArguments(args.length, names.length), args);

  const outputs = new Array<unknown>(names.length);
  let inner: Scope | undefined;
  for (let index = 0; index < names.length; index++) {
    const list = lists[index]!;
    const value = (outputs[index] = argumentAt(index, args, signature));
    if (passesQuickly(list.quickTest, value)) continue;
    if ((value === undefined || value === null) && (list as Draft).skipsMissing) continue;
    (inner ??= enterLater(scope, () => byName(args, signature))).key = names[index];
    outputs[index] = list.run(value, inner);
  }
  return outputs;
}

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
