export { bound, type BoundFactory, type BoundOperator } from "./bound.js";
export { lengthBound, type LengthBoundFactory } from "./length-bound.js";
