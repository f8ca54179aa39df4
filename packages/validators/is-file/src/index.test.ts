import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isFile } from "./index.js";

class PolyfillFile {
  [Symbol.toStringTag] = "File";
  size = 0;
  type = "";
  async arrayBuffer() {}
}

test("isFile accepts files and blobs", () =>
  checkConformance(isFile, {
    accepts: [new File(["hi"], "a.txt"), new Blob([]), new (class extends File {})([], "a"), new PolyfillFile()],
    rejects: [
      "a.txt",
      { name: "a", size: 1, type: "" },
      { [Symbol.toStringTag]: "File" },
      Object.create(Blob.prototype),
      new Uint8Array(1),
    ],
    code: "isFile",
    message: "Must be a file",
  }));
