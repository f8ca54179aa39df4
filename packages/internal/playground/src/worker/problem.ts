import { isRuleError } from "@inv/protocol";
import type { Problem, Source } from "../exchange.js";
import { show } from "./show.js";

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : show(thrown));

/** Says what was thrown while a source was read or run, and on which line if that is known. */
export function problemOf(thrown: unknown, source: Source): Problem {
  if (!(thrown instanceof Error)) return { title: `The ${source} threw`, message: show(thrown) };
  const { loc } = thrown as { loc?: { line: number; column: number } };
  if (thrown instanceof SyntaxError && loc) {
    const message = thrown.message.replace(/ \(\d+:\d+\)$/, "");
    return { title: "Syntax error", message, place: { source, line: loc.line, column: loc.column } };
  }
  const [, thrower, line] = /playground-(rules|value)\.js:(\d+)/.exec(thrown.stack ?? "") ?? [];
  return {
    title: isRuleError(thrown) ? "Mistake in the rules" : String((thrown as Error).name),
    message: String(thrown.message),
    ...(line && { place: { source: thrower as Source, line: Number(line) } }),
  };
}
