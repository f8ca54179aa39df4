import * as inv from "@inv/all";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CHANGES, CHECKS } from "../../../internal/conformance/src/random-leaves.js";
import { ruleTrees, valuesFor } from "../../../internal/conformance/src/random-rules.js";
import { randomFrom } from "../../../internal/conformance/src/random-values.js";
import { listPackages, read, sourcesOf } from "../../../internal/scripts/src/workspace.js";
import * as locales from "./index.js";

const { de, fr, ru } = locales;
const say = (value, rules, messages) => inv.tryValidate(value, rules, { messages }).errors[0].message;

test("each wording of a code has its own text, with the right plural", () => {
  expect(say("a", inv.minLength(2), fr)).toBe("Doit contenir au moins 2 caractères");
  expect(say([], inv.minLength(1), fr)).toBe("Doit contenir au moins 1 élément");
  expect(say(7, inv.minLength(1), de)).toBe("Muss ein Text oder eine Liste mit einer Länge von mindestens 1 sein");
  expect([21, 5].map((limit) => say("", inv.minLength(limit), ru))).toEqual([
    "Должно содержать не менее 21 символа",
    "Должно содержать не менее 5 символов",
  ]);
  expect(["", "1,5", "1e999"].map((text) => say(text, inv.toNumber, de))).toEqual([
    "Muss eine Zahl sein, kein leerer Text",
    "Muss eine Zahl ohne Komma sein; als Dezimalzeichen dient der Punkt",
    "Die Zahl ist zu groß",
  ]);
});

test("a wording that holds another, or a list of choices, is translated whole", () => {
  expect(say("a", inv.min(2), de)).toBe("Muss eine Zahl sein. Muss mindestens 2 sein (für eine Länge dient minLength)");
  expect(say("a", inv.not(inv.isString), de)).toBe("Darf diese Bedingung nicht erfüllen: Muss ein Text sein");
  expect(say("a", inv.urlWith({ protocols: ["ws", "wss"] }), de)).toBe(
    "Muss eine URL mit dem Protokoll 'ws' oder 'wss' sein",
  );
});

test("a key from the input stays text, and a message of one's own stays as it is", () => {
  expect(say({ "{0}$&": 1 }, {}, de)).toBe("Unerwartetes Feld '{0}$&'");
  expect(say(1, () => new inv.ValidationError("Must not be taken"), de)).toBe("Must not be taken");
});

/** The messages that are written out whole in the rules' sources. */
const WRITTEN = listPackages()
  .filter(
    ({ group, shortName }) =>
      /^(validators|combinators|transforms)$/.test(group ?? "") && shortName !== "from-validatem",
  )
  .flatMap(sourcesOf)
  .flatMap((file) =>
    [
      ...read(file)
        .replace(/\/\*[^]*?\*\/|\btitle:.*|startsWith\(.*/g, "")
        .matchAll(/"(Must [^"]+)"/g),
    ].map(([, text]) => text),
  );

/** The errors of built-in rules on random values. */
const MET = fc
  .sample(ruleTrees([...CHECKS, ...CHANGES]), { numRuns: 3000, seed: 1 })
  .flatMap((recipe, seed) =>
    valuesFor(recipe, randomFrom(seed), 4).map((value) =>
      inv.tryValidate(
        value,
        recipe.make(() => {}),
        { maxDepth: 8 },
      ),
    ),
  )
  .flatMap(({ errors = [], warnings = [] }) => [...errors, ...warnings])
  .filter(
    ({ code, details, message }) =>
      code in de && code !== "custom" && !details.ownMessage && !/truthy|shallow/.test(message),
  );

describe.each(Object.entries(locales))("%s", (_, catalog) => {
  const isUntranslated = (message) =>
    /\bMust |\{\d|undefined$/.test(catalog.custom({ message })) || catalog.custom({ message }) === message;

  test("has every built-in code", () => {
    const typed = read("packages/reports/messages/src/catalog.ts")
      .match(/^interface \w+Params \{[^]*?^\}/gm)
      .join("");
    expect(Object.keys(catalog).sort()).toEqual([...typed.matchAll(/^ {2}(\w+): /gm)].map(([, code]) => code).sort());
  });

  test("translates every message that is written out, and every one that random rules give", () => {
    const messages = [...new Set([...WRITTEN, ...MET.map(({ message }) => message)])];
    expect(messages.length).toBeGreaterThan(120);
    expect(messages.filter(isUntranslated)).toEqual([]);
  });
});
