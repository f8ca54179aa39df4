export { fileWith } from "@inv/is-file";
