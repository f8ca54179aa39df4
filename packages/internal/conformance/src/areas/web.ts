import * as inv from "@inv/all";
import { pick } from "../random-values.js";
import { fixed, leaf, logged, some, type Area, type Log, type Recipe } from "./area.js";

const item = (log: Log): inv.Rules => [inv.required, inv.toNumber, inv.tester(logged(log, "item", (n) => n !== 7))];

const ITEMS = ["1", "2", 3, "7", "x", "", null];

// These two run other rules, but count as changes: the paths of their errors lead into what they read, not the input.

const iterable: Recipe = {
  text: "iterableOf(item)",
  make: (log) => inv.iterableOf(item(log), { maxItems: 2 }),
  sample(random) {
    const items = some(random, () => pick(random, ITEMS));
    return random(2) ? items : new Set(items);
  },
};

/** Its indexes have gaps, and its single field is sometimes repeated. */
const form: Recipe = {
  text: "fromForm({ a: item, b: arrayOf(item) })",
  make: (log) => inv.fromForm({ a: item(log), b: inv.arrayOf(item(log)) }),
  sample: (random) =>
    Object.fromEntries([
      ["a", "1"],
      ...some(random, () => [pick(random, ["a[]", "b", "b[]", "b[0]", "b.7", "b[12]"]), pick(random, ITEMS)]),
    ]),
};

const png = new Blob(["png"], { type: "image/png" });

export const web: Area = {
  checks: [
    fixed(inv.startsWith("a"), "a", "ab", "ba"),
    fixed(inv.endsWith("a"), "a", "ba", "ab"),
    fixed(inv.isBase64, "", "aGk=", "aGk"),
    fixed(inv.isHostname, "a", "a.example", "a..b"),
    fixed(inv.isIsoTime, "09:30", "23:59:59.5", "24:00"),
    fixed(inv.isSafeInteger, 1, -7, 2 ** 53),
    fixed(inv.isArray, [], [1, "a"]),
    fixed(inv.isRegExp, /a/, "a"),
    fixed(inv.isFile, png, "a.png"),
    fixed(inv.fileWith({ maxSize: 3, types: ["image/*"] }), png, new Blob(["text"])),
    fixed(inv.minSize(1), new Set([1]), new Map(), png),
    fixed(inv.maxSize(1), new Set([1]), new Map(), png),
    fixed(inv.emailWith({ unicode: true }), "kim@bücher.example", "a@b", "a"),
    leaf(
      "urlWith(any, strict)",
      () => inv.urlWith({ protocols: "any", strict: true }),
      "magnet:?a",
      "https://a",
      "https:/a",
    ),
  ],
  changes: [
    fixed(inv.toLowerCase, "a", "AB"),
    fixed(inv.toUpperCase, "A", "ab"),
    fixed(inv.toBigInt, "12", 3, 4n, "1.5"),
    fixed(inv.toArray, "a", 1, ["a"]),
    iterable,
    form,
  ],
  wrappers: {},
};
