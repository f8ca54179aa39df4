export { maxSize } from "@inv/min-size";
