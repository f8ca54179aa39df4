import { formatPath, toJson, type ValidationError } from "@inv/protocol";

/** An error as Standard Schema's consumers want it: plain data, safe to send as JSON, and without the value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: (string | number)[];
  readonly code: string;
  readonly params: unknown;
}

const MAX_LISTED = 5;

export function toIssue(error: ValidationError): SchemaIssue {
  const path: (string | number)[] = [];
  // Forms follow a path to find its field, and a virtual property leads nowhere.
  for (const segment of error.path) {
    if (typeof segment !== "object") path.push(typeof segment === "symbol" ? String(segment) : segment);
  }
  return { message: wholeMessage(error, 2), path, code: error.code, params: toJson(error.params) };
}

/** Issues do not nest, so a message that only introduces its sub-errors is completed with them. */
function wholeMessage({ message, path, subErrors }: ValidationError, levels: number): string {
  if (!subErrors?.length || !message.endsWith(":")) return message;
  if (!levels) return `${message} ...`;
  const listed = subErrors.slice(0, MAX_LISTED).map((error) => {
    const below = error.path.slice(path.length);
    const text = `${below.length ? `At ${formatPath(below)}: ` : ""}${wholeMessage(error, levels - 1)}`;
    return error.subErrors ? `(${text})` : text;
  });
  if (subErrors.length > MAX_LISTED) listed.push(`and ${subErrors.length - MAX_LISTED} more`);
  return `${message} ${listed.join("; ")}`;
}
