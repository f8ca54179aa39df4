import * as inv from "@inv/all";
import { pick } from "../random-values.js";
import { fixed, items, leaf, mostly, some, type Area, type Sampler } from "./area.js";

const itemsOrSet: Sampler = (parts, random) => {
  const list = items(parts, random) as unknown[];
  return random(2) ? list : new Set(list);
};

/** A flat form whose indexes have gaps, and whose single field is sometimes repeated. */
const form: Sampler = ([a, b], random) =>
  Object.fromEntries([
    [pick(random, ["a", "a", "a[]", "a.0"]), mostly(a!, random)],
    ...some(random, () => [pick(random, ["b", "b[]", "b[0]", "b.7", "b[12]"]), mostly(b!, random)]),
  ]);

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
  ],
  wrappers: {
    iterableOf: [(a) => inv.iterableOf(a, { maxItems: 2 }), itemsOrSet],
    fromForm: [(a, b) => inv.fromForm({ a, b: inv.arrayOf(b) }), form],
  },
};
