import { SPECIAL } from "./check-url.js";

/** A character that must be percent-encoded, half a code point, or an escape that is none. */
const STRAY = /["<>\\^`{|}\p{Surrogate}]|%(?![\dA-Fa-f]{2})/u;

const AUTHORITY = /^[^:]*:\/\/([^/?#]*)/;

/** What the parser drops from a domain, or reads as another character. */
const REWRITTEN = /[%\u3002]|(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/u;

const hasTwo = (text: string, character: string): boolean => text.indexOf(character) !== text.lastIndexOf(character);

/** Whether a URL that parses, to this host, was written as the standard asks. */
export function needsNoMending(text: string, host: string): boolean {
  if (STRAY.test(text) || hasTwo(text, "#")) return false;
  const authority = AUTHORITY.exec(text)?.[1];
  if (authority === undefined) return !SPECIAL.test(text);
  if (hasTwo(authority, "@") || authority.endsWith(":")) return false;
  if (!SPECIAL.test(text) || host.startsWith("[")) return true;

  const written = authority.slice(authority.indexOf("@") + 1).split(":", 1)[0]!;
  if (host.includes("xn--")) return !!written && !REWRITTEN.test(written) && written === written.normalize("NFKC");
  // The parser gives a file on "localhost" no host.
  return written.toLowerCase() === host || (!host && /^localhost$/i.test(written));
}
