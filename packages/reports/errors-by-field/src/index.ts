import { ensure, isValidationError, type PathSegment, type ValidationError } from "@inv/protocol";

/** Names come from strangers, and a thousand errors may stand under one of a megabyte. */
const MAX_NAME = 500;
/** A message lists its sub-errors until it is this long. */
const MAX_MESSAGE = 500;

function nameOf(path: readonly PathSegment[]): string {
  const keys = path.filter((segment) => typeof segment !== "object");
  const name = keys.map((key) => String(key).slice(0, MAX_NAME + 1)).join(".");
  return name.length > MAX_NAME ? `${name.slice(0, MAX_NAME)}…` : name;
}

/** The error for an unexpected key stands at the object, and has the key among its params. */
const pathOf = ({ code, path, params }: ValidationError): readonly PathSegment[] =>
  code === "unexpectedProperty" && typeof params.key === "string" ? [...path, params.key] : path;

/** A message that only introduces its sub-errors, as that of `either` does, is completed with them. */
function wholeMessage({ message, path, subErrors }: ValidationError, room: number): string {
  if (!subErrors?.length || !/[:：]$/.test(message)) return message;
  let text = message;
  for (const [index, error] of subErrors.entries()) {
    text += index ? "; " : " ";
    if (text.length > room) return `${text}…`;
    const name = nameOf(error.path.slice(path.length));
    const inner = wholeMessage(error, room - text.length);
    text += `${name && `${name}: `}${inner === error.message ? inner : `(${inner})`}`;
  }
  return text;
}

/**
 * Groups messages by the names that `fromForm` reads, such as `lines.0.sku`. Those for the whole value are under `""`.
 * @example if (!result.ok) return Response.json(errorsByField(result.errors), { status: 422 })
 */
export function errorsByField(errors: readonly ValidationError[] | undefined): Record<string, string[]> {
  ensure(
    errors === undefined || (Array.isArray(errors) && errors.every(isValidationError)),
    "errorsByField(errors) needs a list of validation errors, such as result.errors",
  );
  const fields = Object.create(null) as Record<string, string[]>;
  for (const error of errors ?? []) (fields[nameOf(pathOf(error))] ??= []).push(wholeMessage(error, MAX_MESSAGE));
  return fields;
}
