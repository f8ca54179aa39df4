export { toNumber } from "./to-number.js";
export { toNumberIn } from "./to-number-in.js";
