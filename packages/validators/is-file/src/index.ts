export { fileWith, type FileOptions } from "./file-with.js";
export { isFile, type FileOrBlob } from "./is-file.js";
