import { defineFactory, type Rules } from "@inv/protocol";
import { keepKeys, type KeptKeys, type ShapeKey } from "@inv/reshape";

/**
 * Gives the shape without these keys. Its wrappers and the other rules of its list stay.
 * @example const newUser = omit(user, ["id"])
 */
export const omit = /* @__PURE__ */ defineFactory(
  "omit(shape, keys)",
  2,
  <const Shape extends Rules, const Keys extends readonly ShapeKey<Shape>[]>(
    shape: Shape,
    keys: Keys,
  ): KeptKeys<Shape, Keys, false> => keepKeys("omit", shape, keys, false) as never,
);
