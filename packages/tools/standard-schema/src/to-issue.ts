import { formatPath, type ValidationError, type ValidationErrorJson } from "@inv/protocol";

/** An error as Standard Schema's consumers want it: plain data, safe to send as JSON, and without the value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: (string | number)[];
  readonly code: string;
  readonly params: unknown;
}

const MAX_LISTED = 5;

/** It is made from the error's JSON, whose size is bounded. */
export function toIssue(error: ValidationError): SchemaIssue {
  const json = error.toJSON();
  // Forms follow a path to find its field, and a virtual property leads nowhere.
  const path = json.path.filter((key, index) => key === "…" || typeof error.path[index] !== "object");
  return { message: wholeMessage(json, 2), path, code: json.code, params: json.params };
}

/** Issues do not nest, so a message that only introduces its sub-errors is completed with them. */
function wholeMessage({ message, path, subErrors = [], omitted = 0 }: ValidationErrorJson, levels: number): string {
  if (!(subErrors.length + omitted) || !message.endsWith(":")) return message;
  if (!levels || !subErrors.length) return `${message} ...`;
  const listed = subErrors.slice(0, MAX_LISTED).map((error) => {
    const below = error.path.slice(path.length);
    const text = `${below.length ? `At ${formatPath(below)}: ` : ""}${wholeMessage(error, levels - 1)}`;
    return error.subErrors ? `(${text})` : text;
  });
  const more = subErrors.length + omitted - listed.length;
  if (more) listed.push(`and ${more} more`);
  return `${message} ${listed.join("; ")}`;
}
