import { fieldStates, type FieldState } from "@inv/field-states";
import { formatPath, type PathSegment, type ValidationError } from "@inv/protocol";
import type { FormField, FormNode, Path, Scalar } from "../../exchange.js";
import { show } from "../show.js";
import { Hints, isScalar, partOf } from "./hints.js";
import type { Subject } from "./subject.js";
import { withoutWaits } from "./without-waits.js";

const MAX_NODES = 200;

const ITEM = /^item(\d+)$/;

const BLANK_ITEMS: Readonly<Record<string, string>> = { object: "{}", array: "[]", boolean: "false" };

/** A group may have a part named `isRequired`, but that is an object. */
const isLeaf = (state: object): state is FieldState => typeof partOf(state, "isRequired") === "boolean";

function statesOf({ rules, makeValue, options, waits }: Subject): object {
  const fieldsOf = (model: unknown): object => fieldStates(model, rules, options).fields as object;
  const runs = (model: unknown): boolean => {
    try {
      return !!fieldsOf(model);
    } catch {
      return false;
    }
  };
  return fieldsOf(waits ? withoutWaits(makeValue(), runs) : makeValue());
}

function controlFor(value: unknown, hints: Hints, choices: readonly Scalar[]): FormField["control"] {
  if (value !== undefined && value !== null && !isScalar(value)) return "code";
  const type = hints.type ?? typeof value;
  if (choices.length ? choices.every((choice) => typeof choice === "boolean") : type === "boolean") return "checkbox";
  return choices.length ? "select" : type === "number" ? "number" : "text";
}

/** Hands out each message once. Parts ask before their group, which so gets those that no part shows. */
function messageTaker(errors: readonly ValidationError[] = []): (path: Path) => string[] {
  const left = new Set(errors);
  // `(value)` names the entry that it follows.
  const placeOf = ({ path }: ValidationError): PathSegment[] =>
    path.filter((segment) => typeof segment !== "object" || segment.name !== "value");
  return (path) =>
    [...left].flatMap((error) => {
      const place = placeOf(error);
      if (!path.every((key, index) => key === place[index])) return [];
      left.delete(error);
      const rest = place.slice(path.length);
      return rest.length ? `${formatPath(rest)}: ${error.message}` : error.message;
    });
}

/** The field states as a tree for the page to draw, with each field's place in the value. */
export function formView(subject: Subject): FormNode {
  const { rules, makeValue, result, waits } = subject;
  // The messages are the result's, so that those of rules that wait are among them.
  const [errorsAt, warningsAt] = [messageTaker(result.errors), messageTaker(result.warnings)];
  let nodes = 0;

  function fieldOf(state: FieldState, value: unknown, hints: Hints, path: Path): FormField {
    const { choices } = hints;
    const control = controlFor(value, hints, choices);
    const errors = errorsAt(path);
    const isKnown = !errors.length && !state.error && !(waits && state.value === undefined);
    const becomes = isKnown && show(state.value) !== show(value) ? show(state.value) : undefined;
    const shown = control === "code" ? show(value) : isScalar(value) ? value : undefined;
    const { isRequired } = state;
    return { path, control, value: shown, choices, isRequired, becomes, errors, warnings: warningsAt(path) };
  }

  function nodeOf(state: object, value: unknown, hints: Hints, path: Path): FormNode {
    nodes++;
    const isList = Array.isArray(value) || value instanceof Set || hints.type === "array";
    if (isLeaf(state)) return fieldOf(state, value, hints, path);

    const container = value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value;
    const entries = Object.entries(state);
    const parts: FormNode[] = [];
    for (const [name, inner] of entries) {
      if (nodes >= MAX_NODES) break;
      const key = isList && ITEM.test(name) ? Number(name.replace(ITEM, "$1")) : name;
      parts.push(nodeOf(inner, partOf(container, key), hints.at(key), [...path, key]));
    }
    const newItem = isList && !hints.isTuple ? (BLANK_ITEMS[hints.at(0).type ?? ""] ?? "undefined") : undefined;
    const omitted = entries.length - parts.length;
    return { path, parts, newItem, omitted, errors: errorsAt(path), warnings: warningsAt(path) };
  }

  return nodeOf(statesOf(subject), makeValue(), Hints.of(rules), []);
}
