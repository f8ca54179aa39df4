export { toNumberIn } from "@inv/to-number";
