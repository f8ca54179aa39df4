/** The first place where text stops being the start of any JSON. */
export interface Fault {
  readonly position: number;
  /** What could have stood there. */
  readonly expected: string;
}

const SPACE = /[ \t\n\r]*/y;
/** It has `\d\d*`, since `\d+` runs out of stack on millions of digits where V8 does not optimize a regex. */
const DIGITS = /\d\d*/y;
// eslint-disable-next-line no-control-regex
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;

/**
 * Finds why `JSON.parse` refused text, from `start` on. Its own message will not do: it quotes the text, differs between
 * runtimes, and often has no position.
 */
export function findFault(text: string, start: number): Fault | undefined {
  let position = start;

  // Each function below moves on past what it reads, and returns what it expected if it has to stop.

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = position;
    if (!pattern.test(text)) return false;
    position = pattern.lastIndex;
    return true;
  }

  function take(anyOf: string): boolean {
    if (position >= text.length || !anyOf.includes(text[position]!)) return false;
    position++;
    return true;
  }

  function takeToken(character: string): boolean {
    skip(SPACE);
    return take(character);
  }

  function restOfString(): string | undefined {
    for (skip(PLAIN_TEXT); !take('"'); skip(PLAIN_TEXT)) {
      if (position === text.length) return "a closing quote";
      if (!take("\\")) return "a closing quote, or an escape in place of a control character";
      if (take("u")) {
        for (let count = 0; count < 4; count++) if (!take("0123456789abcdefABCDEF")) return "a hexadecimal digit";
      } else if (!take('"\\/bfnrt')) return "a valid escape";
    }
    return undefined;
  }

  function scalar(): string | undefined {
    if (takeToken('"')) return restOfString();
    const word = ["true", "false", "null"].find((word) => word[0] === text[position]);
    if (word) return [...word].every(take) ? undefined : "a value";
    const signed = take("-");
    if (!take("0") && !skip(DIGITS)) return signed ? "a digit" : "a value";
    if (take(".") && !skip(DIGITS)) return "a digit";
    if (!take("eE")) return undefined;
    take("+-");
    return skip(DIGITS) ? undefined : "a digit";
  }

  function propertyName(): string | undefined {
    if (!takeToken('"')) return "a property name in double quotes";
    return restOfString() ?? (takeToken(":") ? undefined : "':'");
  }

  /** Keeps a list of the brackets to close, since recursion would run out of stack on deep text. */
  function document(): string | undefined {
    const open: string[] = [];
    for (;;) {
      const badName = open.at(-1) === "}" && propertyName();
      if (badName) return badName;
      const closer = takeToken("[") ? "]" : take("{") ? "}" : undefined;
      if (closer && !takeToken(closer)) {
        open.push(closer);
        continue;
      }
      const badValue = !closer && scalar();
      if (badValue) return badValue;
      while (open.length && takeToken(open.at(-1)!)) open.pop();
      skip(SPACE);
      if (!open.length) return position < text.length ? "the end of the text" : undefined;
      if (!take(",")) return `',' or '${open.at(-1)}'`;
    }
  }

  const expected = document();
  return expected === undefined ? undefined : { position, expected };
}
