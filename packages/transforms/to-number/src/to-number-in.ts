import { checkedMessage, defineFactory, defineTransform, describeValue, ensure, refuse } from "@inv/protocol";
import type { Message, Transform } from "@inv/protocol";
import { READS_NUMBER } from "./meta.js";
import { notationOf, type Notation } from "./notation.js";
import { readDecimal, readNonText, UNREADABLE, type Problem } from "./read-decimal.js";

/** Learning a locale takes tens of microseconds, and rules written inline ask on every call. */
const known = /* @__PURE__ */ new Map<string, readonly Notation[]>();

/** Locales may come from requests, so what is remembered must not grow without end. */
const MAX_KNOWN = 200;

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/** The locale's own notation, and the one that it has for Latin digits if that differs. */
function notationsFor(locale: string): readonly Notation[] {
  let notations = known.get(locale);
  if (notations) return notations;
  // Intl would fall back to the machine's locale, and the same text would give different numbers on two machines.
  ensure(isSupported(locale), `toNumberIn(locale) does not know ${describeValue(locale)}; give a tag such as 'de-DE'`);
  const own = new Intl.NumberFormat(locale);
  notations = [notationOf(own)];
  if (own.resolvedOptions().numberingSystem !== "latn") {
    notations = [...notations, notationOf(new Intl.NumberFormat(locale, { numberingSystem: "latn" }))];
  }
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(locale, notations);
  return notations;
}

function readText(text: string, notations: readonly Notation[]): number | Problem {
  for (const { rewrite } of notations) {
    const plain = rewrite(text);
    const result = plain === undefined ? UNREADABLE : readDecimal(plain);
    if (result !== UNREADABLE) return result;
  }
  return { message: `Must be a number written like ${notations[0]!.example}`, typeCheck: true };
}

/**
 * Reads text as a finite number, with the digits, the decimal separator and the grouping of a locale.
 * @example validateValue("1.234,5", toNumberIn("de")) // 1234.5
 */
export const toNumberIn = /* @__PURE__ */ defineFactory(
  "toNumberIn(locale, message?)",
  2,
  (locale: string, message?: Message): Transform<{ becomes: number; accepts: string | number }> => {
    ensure(typeof locale === "string", "toNumberIn(locale) needs a language tag, such as 'de-DE'");
    const notations = notationsFor(locale);
    const failure = { code: "toNumberIn", params: { locale }, customMessage: checkedMessage(message) };
    return defineTransform({
      ...failure,
      typeCheck: true,
      title: () => `Must be a number written like ${notations[0]!.example}`,
      meta: READS_NUMBER,
      convert: (value: unknown) => {
        const result = typeof value === "string" ? readText(value, notations) : readNonText(value);
        return typeof result === "number" ? result : refuse({ ...failure, ...result });
      },
    });
  },
);
