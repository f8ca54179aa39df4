import { translate } from "@inv/core";
import { kindOf, ValidationError, type Catalog, type Failure, type Plan, type Traits } from "@inv/protocol";

const MAX_JOINED = 4;

/** A title names no more rules than this. Rules that stand in several places would multiply at each level. */
const MAX_NAMED = 100;

export const traitsOf = (plan: Plan): Traits | undefined =>
  plan.kind === "validator" || plan.kind === "combinator" ? plan.rule : undefined;

/** An annotation, such as `metadata`, is in a list as written, but not among its plans. */
const isAnnotation = (entry: unknown): boolean => !!kindOf(entry) && !!(entry as Traits).meta?.annotation;

/** The rules of a list as they were written. The engine moves those that are judged at the end. */
export function inWrittenOrder(list: Plan): Plan[] {
  const entries = ([list.rule] as unknown[])
    .flat(Infinity)
    .filter((entry) => entry !== null && entry !== false && !isAnnotation(entry));
  const atEnd = list.children.filter((plan) => plan.kind === "validator" && plan.rule.atEnd);
  const others = list.children.slice(0, list.children.length - atEnd.length).reverse();
  return entries.flatMap((entry) => (entry === atEnd[0]?.rule ? atEnd.shift() : others.pop()) ?? []);
}

/** The title that a rule's author gave it. */
export function givenTitle(plan: Plan): string | undefined {
  const title = traitsOf(plan)?.title;
  return typeof title === "function" ? title() : title;
}

/** `isEven` as `Is even`. */
const inWords = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());

/** A demand in the words of the catalog that has the rule's code, if one does. */
function translated(text: string, { code, params }: Failure, messages: Catalog | undefined): string {
  try {
    return translate([new ValidationError(text, { code, params })], messages)[0]!.message;
  } catch {
    // A catalog's function may count on a failed value, and here there is none.
    return text;
  }
}

/** "Must be even" reads as well beside a tick as beside a cross, and "Name is taken" does not. */
const isDemand = (text: unknown): text is string => typeof text === "string" && text.startsWith("Must ");

/** The rule's message, if it is a demand. One that depends on the value is never asked for, since it could quote it. */
function demandOf(rule: Failure, messages: Catalog | undefined): string | undefined {
  const { message, customMessage } = rule;
  if (customMessage !== undefined) return isDemand(customMessage) ? customMessage : undefined;
  const text = typeof message === "function" && !message.length ? message(undefined) : message;
  return isDemand(text) ? translated(text, rule, messages) : undefined;
}

/** What holds when a plan passes: its own title, or else one that is made from its message, its children or its code. */
export function titleOf(plan: Plan, messages: Catalog | undefined, room = { left: MAX_NAMED }): string {
  const joined = (plans: readonly Plan[], separator: string): string => {
    const titles = [];
    for (const each of plans.slice(0, MAX_JOINED)) if (room.left > 0) titles.push(titleOf(each, messages, room));
    return [...titles, ...(plans.length > titles.length ? ["…"] : [])].join(separator);
  };
  if (plan.kind === "list") return joined(inWrittenOrder(plan), "; ") || "Any value";
  room.left--;
  if (plan.kind === "object") return "Must be an object with valid properties";
  const title = givenTitle(plan);
  if (title !== undefined) {
    const rule = traitsOf(plan)!;
    // A built-in's title is its message in other words, while an invariant's is the caller's own.
    return title.startsWith("Must ") && !rule.meta?.mode ? translated(title, rule, messages) : title;
  }
  const fn = plan.kind === "function" ? plan.rule : plan.rule.meta?.function;
  if (plan.kind === "function" || typeof fn === "function") return inWords((fn as () => void).name) || "Custom check";

  const demand = demandOf(plan.rule, messages);
  if (plan.kind === "validator") return demand ?? inWords(plan.rule.code);
  const lists = plan.children.filter((list) => list.children.length);
  if (demand?.endsWith(":")) return `${demand} ${joined(lists, " | ")}`;
  if (plan.rule.children.some(({ part }) => part !== undefined) || (demand && plan.rule.typeCheck && lists.length)) {
    return demand ? `${demand} with valid contents` : "Must have valid contents";
  }
  if (demand) return demand;
  if (plan.resolve) return "Must be valid";
  if (!lists.length) return inWords(plan.rule.code);
  // A wrapper with no message of its own demands what its only child does.
  const isWrapper = plan.children.length === 1 && plan.rule.message === undefined;
  return (isWrapper ? "" : `${inWords(plan.rule.code)}: `) + joined(lists, " | ");
}
