export { isUrl } from "./is-url.js";
export { urlWith } from "./url-with.js";
