// Every runtime has this global, but its type comes only with the DOM's types or Node's.
declare const URL: new (text: string) => Readonly<Record<"hostname" | "pathname" | "search" | "hash", string>>;

/** The schemes whose hosts the URL standard reads as domains or IP addresses. Any other host is opaque text. */
export const SPECIAL = /^(?:https?|wss?|ftp|file):/i;

/** The parser would drop or escape these, so what it judged would not be the text that the caller keeps. */
// eslint-disable-next-line no-control-regex
const BLANK_OR_CONTROL = /[\s\0-\x1f\x7f-\x9f]/;

/** The authority, for the schemes whose hosts the parser turns into Punycode. A file URL has no user name. */
const AUTHORITY = /^(?:(?:https?|wss?|ftp):[/\\]*([^/\\?#]*)|file:[/\\]{2}([^/\\?#]*))/i;

/** Room for 253 characters of four percent-encoded bytes each, and a port. */
const MAX_WRITTEN_HOST = 4096;

/** Schemes in lower case. */
export type Schemes = readonly string[] | "any";

/** Whether text is a URL with one of the schemes. `alsoHolds` is given the host as the parser read it. */
export function checkUrl(text: string, schemes: Schemes, alsoHolds?: (text: string, host: string) => boolean): boolean {
  const scheme = /^[A-Za-z][A-Za-z\d+.-]*(?=:)/.exec(text)?.[0];
  if (!scheme || (schemes !== "any" && !schemes.includes(scheme.toLowerCase()))) return false;
  if (BLANK_OR_CONTROL.test(text)) return false;
  if (text.length > MAX_WRITTEN_HOST && hasHugeHost(text)) return false;
  try {
    const url = new URL(text);
    const host = url.hostname;
    const isWhole = host ? !SPECIAL.test(text) || hasDnsLength(host) : !!(url.pathname || url.search || url.hash);
    return isWhole && (!alsoHolds || alsoHolds(text, host));
  } catch {
    return false;
  }
}

/** Punycode takes quadratic time, so such a host must not reach the parser. */
function hasHugeHost(text: string): boolean {
  const [, authority = "", fileHost] = AUTHORITY.exec(text) ?? [];
  return (fileHost ?? authority.slice(authority.lastIndexOf("@") + 1)).length > MAX_WRITTEN_HOST;
}

/** At most 253 characters without the root's dot, in labels of 1 to 63. */
function hasDnsLength(host: string): boolean {
  const name = host.endsWith(".") ? host.slice(0, -1) : host;
  return name.length <= 253 && name.split(".").every((label) => label.length > 0 && label.length <= 63);
}
