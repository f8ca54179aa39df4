export { combine } from "./combine.js";
export { combineWithReducer } from "./combine-with-reducer.js";
export type { Combined, Verdict } from "./verdict.js";
