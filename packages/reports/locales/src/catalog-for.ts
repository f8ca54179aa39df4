import type { Catalog, ValidationError } from "@inv/protocol";
import { WORDINGS, type Translations } from "./wordings.js";

const CODES = `
  anyProperty arrayOf atLeastOneKey atMostOneKey custom defined deprecated either
  emailWith endsWith equals exactlyOneKey exception fileWith forbidden fromForm
  fromStandardSchema fromValidatem hasMethod hasProperties invariant isArray isBase64 isBigInt
  isBoolean isBuffer isDate isEmail isFile isFunction isHostname isInstanceOf
  isInteger isIp isIsoDate isIsoDateTime isIsoTime isNumber isObject isPlainObject
  isRegExp isSafeInteger isString isUrl isUuid iterableOf keepValid lessThan
  mapOf matchesFormat max maxLength maxSize min minLength minSize
  moreThan multipleOf not notEmpty notNull oneOf parseJson repeatedField
  required setOf startsWith tester toBigInt toBoolean toDate toLowerCase
  toNumber toNumberIn toUpperCase tooDeep tooManyArguments tooManyErrors tooManyItems trim
  tupleOf unexpectedProperty uniqueItems urlWith variant`;

const HOLE = /\{(or|>[^}]*)?\}/g;

interface Matcher {
  readonly name: keyof Translations;
  readonly pattern: RegExp;
  /** What stands in the braces of each hole. */
  readonly holes: readonly string[];
}

let matchers: Matcher[] | undefined;

function matcherFor([name, wording]: [string, string]): Matcher {
  const source = wording
    .replace(/[()?.]/g, "\\$&")
    .replace(HOLE, "(.*?)")
    .replace("{s}", "s?")
    .replace("{ies}", "(?:y|ies)");
  const holes = [...wording.matchAll(HOLE)].map(([, inside = ""]) => inside);
  return { name: name as keyof Translations, pattern: new RegExp(`^${source}$`, "s"), holes };
}

/** A catalog that knows each built-in wording, and leaves any other message as it is. */
export function catalogFor(language: string, or: string, translations: Translations): Catalog {
  let plurals: Intl.PluralRules | undefined;

  const fill = (template: string, texts: string[]): string =>
    template.replace(/\{(\d)(?:\|(.*?)\|(.*?))?\}/g, (_, index: number, one?: string, other?: string) => {
      if (one === undefined) return texts[index]!;
      return (plurals ??= new Intl.PluralRules(language)).select(Number(texts[index])) === "one" ? one : other!;
    });

  const translate = (message: string): string => {
    for (const { name, pattern, holes } of (matchers ??= Object.entries(WORDINGS).map(matcherFor))) {
      const texts = pattern.exec(message)?.slice(1);
      if (!texts) continue;
      // A message of a user's own may begin as a wording does that holds another.
      const inner = holes.findIndex((hole) => hole[0] === ">");
      const english = inner < 0 ? undefined : holes[inner]!.slice(1) + texts[inner];
      const translated = english && translate(english);
      if (english !== undefined && translated === english) continue;
      const inHole = (text: string, index: number): string =>
        holes[index] === "or" ? text.replaceAll(" or ", ` ${or} `) : index === inner ? translated! : text;
      return fill(translations[name], texts.map(inHole));
    }
    return message;
  };

  const entry = ({ message }: ValidationError): string => translate(message);
  return Object.freeze(
    Object.fromEntries(
      CODES.trim()
        .split(/\s+/)
        .map((code) => [code, entry]),
    ),
  );
}
