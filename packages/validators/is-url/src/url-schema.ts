import type { JsonSchema } from "@inv/protocol";
import type { Schemes } from "./check-url.js";

const NEEDS_HOST = /^(?:https?|wss?|ftp)$/;

/**
 * A schema that takes every URL which the rule takes, and some more: no pattern can judge a host as the parser does.
 * It has no `format`, since "uri" refuses URLs that browsers take, such as those with `|` or letters beyond ASCII.
 */
export function urlSchema(schemes: Schemes): JsonSchema {
  const blank = String.raw`\s\x00-\x1f\x7f-\x9f`;
  if (schemes === "any") return { type: "string", pattern: String.raw`^[A-Za-z][A-Za-z\d+.-]*:[^${blank}]+$` };
  const user = String.raw`(?:[^${blank}/\\?#]*@)?`;
  const host = String.raw`(?:\[[\dA-Fa-f:.]+\]|[^${blank}/\\?#@:<>\[\]^|]+)`;
  const port = String.raw`(?::0*(?:[1-9]\d{0,3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])?)?`;
  const withHost = String.raw`[/\\]*${user}${host}${port}(?:[/\\?#][^${blank}]*)?`;
  const forms = [
    form(
      schemes.filter((scheme) => NEEDS_HOST.test(scheme)),
      withHost,
    ),
    form(
      schemes.filter((scheme) => !NEEDS_HOST.test(scheme)),
      `[^${blank}]*`,
    ),
  ];
  return { type: "string", pattern: `^(?:${forms.filter(Boolean).join("|")})$` };
}

const form = (schemes: readonly string[], rest: string): string =>
  schemes.length ? `(?:${schemes.map(inAnyCase).join("|")}):${rest}` : "";

const inAnyCase = (scheme: string): string =>
  scheme.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`).replace(/[+.]/g, "\\$&");
