export { emailWith } from "./email-with.js";
export { isEmail } from "./is-email.js";
