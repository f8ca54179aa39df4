// The fields that npm, Node, TypeScript and bundlers read from a package.json. None is needed in a file that is not
// published, and any tool may add its own.
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { rules, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { equals } from "@inv/equals";
import { isBoolean } from "@inv/is-boolean";
import { isEmail } from "@inv/is-email";
import { isPlainObject } from "@inv/is-plain-object";
import { isString } from "@inv/is-string";
import { isUrl } from "@inv/is-url";
import { lazy } from "@inv/lazy";
import { matchesFormat } from "@inv/matches-format";
import { maxLength } from "@inv/max-length";
import { oneOf } from "@inv/one-of";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";

const text = rules(required, isString);
const texts = arrayOf(text);
const textByName = anyProperty({ value: text });

/** Capitals and `~'!()*` are refused for new packages, but older ones still have them. */
const packageName = rules(
  isString,
  maxLength(214),
  matchesFormat(
    /^(?:@[\w.~'!()*-]+\/|(?![._]))[\w.~'!()*-]+$/,
    "Must be a URL-safe package name, such as 'name' or '@scope/name'",
  ),
);

const NUMBER = "(?:0|[1-9]\\d*)";
const LABEL = `(?:${NUMBER}|\\d*[a-z-][a-z\\d-]*)`;
const VERSION = new RegExp(
  `^${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-${LABEL}(?:\\.${LABEL})*)?(?:\\+[a-z\\d-]+(?:\\.[a-z\\d-]+)*)?$`,
  "i",
);

/** `npm init` writes an empty author, so an empty string is no fault. */
const person = either([isString, allowExtraProperties({ name: text, email: isEmail, url: isString })]);
const people = arrayOf([required, person]);

const fundingSource = either([[isString, isUrl], allowExtraProperties({ type: isString, url: [required, isUrl] })]);
const bundled = either([isBoolean, texts]);

/** Node skips the strings in a list of fallbacks that it cannot use, and `null` hides a path. */
const targets = (path: Rules): Rules => {
  const target: Rules = lazy(() => either([path, arrayOf(fallback), anyProperty({ value: target })]));
  const fallback: Rules = either([
    isString,
    arrayOf(lazy(() => fallback)),
    anyProperty({ value: lazy(() => fallback) }),
  ]);
  return target;
};

const isOneKindOfKey = (map: object): boolean => new Set(Object.keys(map).map((key) => key.startsWith("."))).size < 2;

export const manifestRules = rules(
  withMessage("Must be an object", [required, isPlainObject]),
  allowExtraProperties({
    name: packageName,
    version: [isString, maxLength(256), matchesFormat(VERSION, "Must be a semantic version, such as '1.2.3'")],
    description: isString,
    keywords: texts,
    homepage: isUrl,
    bugs: either([isString, allowExtraProperties({ url: isUrl, email: isEmail })]),
    license: isString,
    author: person,
    contributors: people,
    maintainers: people,
    funding: either([fundingSource, arrayOf([required, fundingSource])]),
    repository: either([isString, allowExtraProperties({ type: isString, url: text, directory: isString })]),
    private: isBoolean,

    type: oneOf(["module", "commonjs"]),
    main: isString,
    module: isString,
    types: isString,
    typings: isString,
    browser: either([isString, anyProperty({ value: [required, either([isString, equals(false)])] })]),
    exports: [
      targets([isString, matchesFormat(/^\.\//, "Must start with './'")]),
      when(
        (value) => typeof value === "object" && !Array.isArray(value),
        tester(isOneKindOfKey, "Must have either paths or conditions as its keys, not both"),
      ),
    ],
    imports: anyProperty({ key: matchesFormat(/^#./, "Must start with '#'"), value: targets(isString) }),
    sideEffects: either([isBoolean, texts]),
    files: texts,
    bin: either([isString, textByName]),
    man: either([isString, texts]),
    directories: textByName,

    scripts: textByName,
    config: isPlainObject,
    publishConfig: isPlainObject,
    workspaces: either([texts, allowExtraProperties({ packages: texts })]),
    packageManager: matchesFormat(/^[^@\s]+@\S+$/, "Must be a name and a version, such as 'pnpm@10.0.0'"),
    engines: textByName,
    os: either([isString, texts]),
    cpu: either([isString, texts]),

    dependencies: textByName,
    devDependencies: textByName,
    peerDependencies: textByName,
    optionalDependencies: textByName,
    peerDependenciesMeta: anyProperty({ value: [required, allowExtraProperties({ optional: isBoolean })] }),
    bundleDependencies: bundled,
    bundledDependencies: bundled,
    overrides: isPlainObject,
  }),
);
