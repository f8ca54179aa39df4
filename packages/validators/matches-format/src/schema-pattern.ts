// JSON Schema reads a pattern with the `u` flag and no other, so what the other flags do is written into the pattern.
import { inBothCases } from "./both-cases.js";
import { maySplitPair } from "./surrogates.js";
import { isCharacter, respell, tokensOf } from "./tokens.js";

export interface SchemaPattern {
  /** Unless there is a `fault`, it matches exactly the strings that the regex does. With one, it may differ on emoji. */
  readonly pattern?: string;
  /** Why no pattern is exact, and how to mend the regex. */
  readonly fault?: string;
}

/** Surrogates, and the escapes that only `u` understands. */
const NEEDS_UNICODE = /[\ud800-\udfff]|\\u[dD][89a-fA-F]|\\[pP]|\\u\{/;

const BY_FLAG: Record<string, [flag: string, meaning: string]> = {
  ".": ["s", String.raw`[\s\S]`],
  "^": ["m", String.raw`(?<=^|[\n\r\u2028\u2029])`],
  $: ["m", String.raw`(?=$|[\n\r\u2028\u2029])`],
};

export function schemaPattern({ source, flags }: RegExp): SchemaPattern {
  if (flags.includes("v")) return { fault: "a pattern cannot have the v flag; write the regex for the u flag" };
  const unicodeFlag = flags.includes("u") ? "u" : "";
  const isSticky = flags.includes("y");
  const written = unicodeFlag ? tokensOf(source, true) : tokensOf(source, false).map(respell);
  if (!unicodeFlag && (NEEDS_UNICODE.test(source) || !isValidWithUnicode(written.join("")))) {
    return { fault: "a pattern is read with the u flag, which changes or refuses this regex; write it for that flag" };
  }

  let tokens = written.map((token) => {
    const [flag, meaning] = BY_FLAG[token] ?? [];
    return flag && flags.includes(flag) ? meaning! : token;
  });
  if (flags.includes("i")) {
    // These compare letters by themselves.
    if (written.some((token) => /^(?:\\[k1-9]|\(\?[\w-])/.test(token) || (unicodeFlag && /^\\b$/i.test(token)))) {
      return { fault: "a pattern cannot have the i flag; leave it out, and write both cases, as in [a-zA-Z]" };
    }
    tokens = tokens.map((token) => (isCharacter(token) ? inBothCases(token, unicodeFlag) : token));
  }

  const pattern = isSticky ? `^(?:${tokens.join("")})` : tokens.join("");
  // Under `m`, a `^` is no anchor.
  const forPairs = flags.includes("m") && written[0] === "^" ? ["(?:", ...written, ")"] : written;
  if (unicodeFlag || !maySplitPair(forPairs, isSticky)) return { pattern };
  return { pattern, fault: "this regex takes an emoji for two characters, and a pattern for one; add the u flag" };
}

function isValidWithUnicode(source: string): boolean {
  try {
    new RegExp(source, "u");
    return true;
  } catch {
    return false;
  }
}
