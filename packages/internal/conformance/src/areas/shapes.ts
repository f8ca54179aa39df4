import * as inv from "@inv/all";
import { objectOf } from "../random-values.js";
import { fixed, leaf, likeFirst, mostly, pair, some, type Area } from "./area.js";

const { allowExtraProperties: allow, stripExtraProperties: strip } = inv;

const COUNTED = [{}, { a: 1 }, { a: null, b: "" }, { a: 1, b: 2 }];
const [A, B] = [{ a: inv.toNumber }, { b: inv.isNumber }];
const JOINED = [{ a: "1", b: 2, c: 3 }, { a: 1, b: "x" }, { b: 2 }];
const NESTED = [{ a: [{ b: 1, c: 2 }], b: { c: 3 } }, { a: [{ b: "x" }] }, { b: { b: 1 } }];

export const shapes: Area = {
  checks: [
    fixed(inv.exactlyOneKey(["a", "b"]), ...COUNTED),
    fixed(inv.atLeastOneKey(["a", "b"]), ...COUNTED),
    fixed(inv.atMostOneKey(["a", "b"]), ...COUNTED),
    fixed(inv.oneOf({ 0: "Low", Low: 0, High: "high" }), 0, "high", "Low"),
  ],
  changes: [
    leaf("deepStrip", () => strip({ a: inv.arrayOf(inv.lazy(() => B)), b: B }, { deep: true }), ...NESTED),
    leaf("joinedInList", () => strip([A, B]), ...JOINED),
    leaf("joinedInAllOf", () => inv.allOf([strip(A), allow(B)]), ...JOINED),
  ],
  wrappers: {
    extend: [(a, b) => inv.extend(inv.createValidator(allow({ a, b: inv.forbidden })), { b }), pair],
    extendByPartial: [(a, b) => inv.extend({ a }, inv.partial({ b })), pair],
    pick: [(a, b) => inv.pick([inv.required, allow({ a, b, c: inv.required })], ["a", "b"]), pair],
    omit: [(a, b) => inv.omit(inv.partial({ a, b, c: inv.required }), ["c"]), pair],
    deepAllow: [(a) => allow(a, { deep: true }), likeFirst],
    objectRest: [(a, b) => allow({ a }, { rest: [b] }), pair],
    tupleRest: [
      (a, b) => inv.tupleOf([a], { rest: [b] }),
      ([a, b], random) => [mostly(a!, random), ...some(random, () => mostly(b!, random))],
    ],
    hasProperties: [(a, b) => inv.hasProperties({ a, b }), pair],
    variantOfPairs: [
      (a, b) =>
        inv.variant("c", [
          [1, { a }],
          [true, { b }],
        ]),
      ([a, b], random) => {
        const [tag, key, recipe] = random(2) ? [1, "a", a!] : [true, "b", b!];
        return objectOf(
          [
            ["c", tag],
            [key, mostly(recipe, random)],
          ],
          random,
        );
      },
    ],
  },
};
