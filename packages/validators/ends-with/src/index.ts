export { endsWith } from "@inv/starts-with";
