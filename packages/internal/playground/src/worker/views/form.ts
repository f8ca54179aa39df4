import { testValue } from "@inv/core";
import { fieldStates, type FieldState } from "@inv/field-states";
import { isPlainObject } from "@inv/is-plain-object";
import { formatPath, type PathSegment, type ValidationError } from "@inv/protocol";
import type { FormField, FormNode, Path, Scalar } from "../../exchange.js";
import { show } from "../show.js";
import { Hints, isScalar, partOf } from "./hints.js";
import type { Subject } from "./subject.js";
import { withoutWaits } from "./without-waits.js";

/** A part of the value. */
interface Place {
  readonly value: unknown;
  readonly hints: Hints;
  readonly path: Path;
  readonly isReadOnly: boolean;
}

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

/** A message on one line, with those of a union's alternatives after it. */
function textOf({ message, subErrors = [] }: ValidationError, path: readonly PathSegment[]): string {
  const alternatives = subErrors.map((error) => textOf(error, error.path)).join("; ");
  return `${path.length ? `${formatPath(path)}: ` : ""}${message} ${alternatives}`.trimEnd();
}

/** Whether its parts are there to be read, but not to be set one by one in its text: those of a map, say, or of JSON. */
const isSealed = (value: unknown, hints: Hints): boolean =>
  typeof value === "string"
    ? hints.type === "string"
    : typeof value === "object" && !!value && !Array.isArray(value) && !testValue(value, isPlainObject);

function containerOf(value: unknown): unknown {
  if (value instanceof Set) return [...value];
  const hasEntries = value instanceof Map || value instanceof URLSearchParams || value instanceof FormData;
  return hasEntries ? Object.fromEntries(value) : value;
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
      return textOf(error, rest);
    });
}

/** The field states as a tree for the page to draw, with each field's place in the value. */
export function formView(subject: Subject): FormNode {
  const { rules, makeValue, result, waits } = subject;
  // The messages are the result's, so that those of rules that wait are among them.
  const [errorsAt, warningsAt] = [messageTaker(result.errors), messageTaker(result.warnings)];
  let nodes = 0;

  function fieldOf(state: FieldState, { value, hints, path, isReadOnly }: Place): FormField {
    const { choices } = hints;
    const control = isReadOnly ? "code" : controlFor(value, hints, choices);
    const errors = errorsAt(path);
    const isKnown = !errors.length && !state.error && !(waits && state.value === undefined);
    const becomes = isKnown && show(state.value) !== show(value) ? show(state.value) : undefined;
    const shown = control === "code" && value !== undefined ? show(value) : isScalar(value) ? value : undefined;
    const { isRequired } = state;
    return { path, control, value: shown, choices, isRequired, becomes, errors, warnings: warningsAt(path) };
  }

  function nodeOf(state: object, place: Place): FormNode {
    nodes++;
    if (isLeaf(state)) return fieldOf(state, place);

    const { value, hints, path } = place;
    const container = containerOf(value);
    const isList = hints.type === "array" || (hints.type !== "object" && Array.isArray(container));
    const isReadOnly = place.isReadOnly || isSealed(value, hints);
    const entries = Object.entries(state);
    const parts: FormNode[] = [];
    for (const [name, inner] of entries) {
      if (nodes >= MAX_NODES) break;
      const key = isList && ITEM.test(name) ? Number(name.replace(ITEM, "$1")) : name;
      parts.push(
        nodeOf(inner, { value: partOf(container, key), hints: hints.at(key), path: [...path, key], isReadOnly }),
      );
    }
    const mayGrow = isList && !hints.isTuple && !isReadOnly;
    const itemType = parts[0] && "parts" in parts[0] && !parts[0].newItem ? "object" : "";
    const newItem = mayGrow ? (BLANK_ITEMS[hints.at(0).type ?? itemType] ?? "undefined") : undefined;
    const omitted = entries.length - parts.length;
    return { path, parts, newItem, omitted, errors: errorsAt(path), warnings: warningsAt(path) };
  }

  return nodeOf(statesOf(subject), { value: makeValue(), hints: Hints.of(rules), path: [], isReadOnly: false });
}
