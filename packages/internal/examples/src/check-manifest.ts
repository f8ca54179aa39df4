import { createValidator, tryValidate, type ValidationError } from "@inv/core";
import { parseJson } from "@inv/parse-json";
import { escapeText, formatPath } from "@inv/protocol";
import { manifestRules } from "./manifest-rules.js";
import { readText } from "./read-text.js";

export interface Findings {
  /** Why the file gave no JSON to check. */
  readonly unreadable?: string;
  readonly errors: readonly ValidationError[];
}

const manifest = createValidator(manifestRules);

export function checkManifest(path: string): Findings {
  const file = readText(path);
  if (file.unreadable !== undefined) return { unreadable: file.unreadable, errors: [] };
  const json = tryValidate(file.text, parseJson);
  if (!json.ok) return { unreadable: json.errors[0]!.message, errors: [] };
  return { errors: manifest.try(json.value).errors ?? [] };
}

const linesFor = (errors: readonly ValidationError[], indent: string): string[] =>
  errors.flatMap(({ path, message, subErrors = [] }) => [
    `${indent}- At ${formatPath(path)}: ${message}`,
    ...linesFor(subErrors, `${indent}  `),
  ]);

/** One line for the file, and one more for each error in it. */
export function describeFindings(file: string, { unreadable, errors }: Findings): string {
  const name = escapeText(file);
  if (unreadable) return `⨯ ${name}: ${unreadable}`;
  return errors.length ? [`⨯ ${name}`, ...linesFor(errors, "  ")].join("\n") : `✔ ${name}`;
}
