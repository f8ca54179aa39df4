import { defineFactory, type Rules } from "@inv/protocol";
import { keepKeys, type KeptKeys, type ShapeKey } from "@inv/reshape";

/**
 * Gives the shape with only these keys. Its wrappers and the other rules of its list stay.
 * @example const login = pick(user, ["name", "password"])
 */
export const pick = /* @__PURE__ */ defineFactory(
  "pick(shape, keys)",
  2,
  <const Shape extends Rules, const Keys extends readonly ShapeKey<Shape>[]>(
    shape: Shape,
    keys: Keys,
  ): KeptKeys<Shape, Keys, true> => keepKeys("pick", shape, keys, true) as never,
);
