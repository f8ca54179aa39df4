import type { Probe } from "./samples.js";

/** Stands for a password. No message may hold it. */
export const SECRET = "s3cr3t-Pa55";

/** Values that rules tend to forget. They are made anew for each check, in case a rule writes to them. */
export function awkwardValues(): Probe[] {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  const holed: unknown[] = [1];
  holed[2] = 3;
  const values: Record<string, unknown> = {
    null: null,
    undefined: undefined,
    true: true,
    false: false,
    "0": 0,
    "-0": -0,
    "1": 1,
    "2": 2,
    "-1": -1,
    "1.5": 1.5,
    "100": 100,
    NaN: NaN,
    Infinity: Infinity,
    "a bigint": 2n,
    "a symbol": Symbol("awkward"),
    '""': "",
    '" "': " ",
    '"a"': "a",
    '"2"': "2",
    "an emoji": "\u{1F600}",
    "a lone surrogate": "\uD800",
    "a password": SECRET,
    "[]": [],
    "[2]": [2],
    "[null]": [null],
    '["a", "a"]': ["a", "a"],
    "an array with a hole": holed,
    "an array of a symbol and a bigint": [Symbol("item"), 1n],
    "{}": {},
    "{ a: 1 }": { a: 1 },
    "{ length: 1 }": { length: 1 },
    "{ then: 1 }": { then: 1 },
    "{ constructor: 1, toString: 1 }": { constructor: 1, toString: 1 },
    "an object with an own __proto__": JSON.parse('{ "__proto__": { "a": 1 } }'),
    "an object with no prototype": Object.create(null),
    "an object that holds itself": cycle,
    "a class instance": new (class Awkward {})(),
    "a String object": Object("a"),
    "a function": () => {},
    "a date": new Date(0),
    "an invalid date": new Date(NaN),
    "a regex": /a/g,
    "a map": new Map([["a", 1]]),
    "a set": new Set([1]),
    "a Uint8Array": new Uint8Array(1),
  };
  return Object.entries(values).map(([label, value]) => ({ label, value }));
}
