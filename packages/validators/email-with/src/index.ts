export { emailWith } from "@inv/is-email";
