export { urlWith } from "@inv/is-url";
