import { isAggregateValidationError } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { deprecated } from "@inv/deprecated";
import { isFunction } from "@inv/is-function";
import { isInteger } from "@inv/is-integer";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { formatPath } from "@inv/protocol";
import { required } from "@inv/required";
import { skippable } from "@inv/skippable";
import { validated } from "@inv/validated";

/** Three calls to a wrapped function: with a deprecated option, with no options, and with two mistakes. */
export function deprecatedCall(): string {
  const lines: string[] = [];
  const show = (line: string): void => void lines.push(line);

  const readLog = validated(
    [
      ["path", required, isString],
      [
        "options",
        skippable,
        defaultTo({}),
        { lines: [isInteger, min(1)], tail: [deprecated("Use lines instead"), isInteger] },
      ],
      ["done", required, isFunction],
    ],
    (path, options, done) => done(`The last ${options.lines ?? options.tail ?? 10} lines of ${path}`),
    // Without onWarning, console.warn is told once.
    { name: "readLog", onWarning: ({ path, message }) => show(`Warning at ${formatPath(path)}: ${message}`) },
  );

  show('> readLog("app.log", { tail: 5 }, show)');
  readLog("app.log", { tail: 5 }, show);
  show('> readLog("app.log", show)');
  readLog("app.log", show);
  show("> readLog(7, { lines: 0 }, show)");
  try {
    // @ts-expect-error TypeScript knows that the path must be a string.
    readLog(7, { lines: 0 }, show);
  } catch (error) {
    if (!isAggregateValidationError(error)) throw error;
    show(`${error.name}: ${error.message}`);
  }
  return lines.join("\n");
}
