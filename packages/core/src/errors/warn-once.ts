import { escapeText, formatPath, type Loose, type ValidationError } from "@inv/protocol";

declare const console: { warn(text: string): void };

// Paths come from the input, so there is no end to them.
const MAX_FOR_A_FUNCTION = 100;
const MAX_KEY_LENGTH = 500;
const MAX_CALL_SITES = 1000;

const byFunction = /* @__PURE__ */ new WeakMap<object, Set<string>>();
const byCallSite = /* @__PURE__ */ new Map<string, Set<string>>();

/**
 * Tells `console.warn` of the warnings of an argument check, once for each function, path and code. With a `subject`,
 * such as "a call to read()", `source` stands for the function. Without one it is the entry point that the function called.
 */
export function warnOnce(warnings: readonly ValidationError[] | undefined, source: object, subject?: string): void {
  if (!warnings) return;
  const frame = subject === undefined ? frameAbove(source) : undefined;
  for (const { path, code, message } of warnings) {
    // Where there is no stack to read, the wording is all that tells functions apart.
    const told = subject === undefined ? toldAt(frame ?? message.slice(0, MAX_KEY_LENGTH)) : toldFor(source);
    if (told.size > MAX_FOR_A_FUNCTION) continue;
    const place = formatPath(path);
    const key = JSON.stringify([code, place.slice(0, MAX_KEY_LENGTH)]);
    if (told.has(key)) continue;
    const name = frame && /at (?:async )?(new )?(?:\S+\.)?([\w$]+) [([]/.exec(frame)?.slice(1).join("");
    const where = subject ?? (name ? `a call to ${name}()` : "a call");
    console.warn(
      told.add(key).size > MAX_FOR_A_FUNCTION
        ? `Further warnings in ${where} are not shown; the option onWarning gets them all`
        : `Warning in ${where}, at ${place}: ${escapeText(message)}`,
    );
  }
}

const toldFor = (source: object): Set<string> =>
  byFunction.get(source) ?? byFunction.set(source, new Set()).get(source)!;

function toldAt(site: string): Set<string> {
  if (byCallSite.has(site)) return byCallSite.get(site)!;
  if (byCallSite.size >= MAX_CALL_SITES) byCallSite.delete(byCallSite.keys().next().value!);
  return byCallSite.set(site, new Set()).get(site)!;
}

/** The line of the stack for whoever called `entryPoint`. Inline rules are new in each call, so they cannot stand for it. */
function frameAbove(entryPoint: object): string | undefined {
  const { stackTraceLimit, captureStackTrace } = Error as Loose;
  if (!captureStackTrace) return undefined;
  const holder: { stack?: unknown } = {};
  // Each further frame would cost microseconds. `Reflect.set` does not throw where `Error` is frozen.
  Reflect.set(Error, "stackTraceLimit", 3);
  captureStackTrace(holder, entryPoint);
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  // After an `await`, Node's own frames come before the function that is waiting.
  return /^(?!.*[ (]node:).*:\d+.*$/m.exec(String(holder.stack))?.[0];
}
