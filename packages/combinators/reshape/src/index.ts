export { keepKeys } from "./keep-keys.js";
export { reshape, type ShapeParts } from "./reshape.js";
export type { KeptKeys, LiteralOf, Reshaped, ShapeKey } from "./reshaped-type.js";
