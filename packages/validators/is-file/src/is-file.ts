import { defineValidator } from "@inv/protocol";

/** For a program that has neither the DOM's types nor Node's. */
interface BareBlob {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<ArrayBuffer>;
  text(): Promise<string>;
}

/** The runtime's `Blob`, with a `name` if it is a `File`. */
export type FileOrBlob = (typeof globalThis extends { Blob: { prototype: infer B } } ? B : BareBlob) & {
  readonly name?: string;
};

/** It goes by the tag, which parsed data cannot forge, since many frameworks bring classes of their own. */
export function isFileOrBlob(value: unknown): value is FileOrBlob {
  if (typeof value !== "object" || !value) return false;
  const blob = value as BareBlob & { [Symbol.toStringTag]?: unknown };
  const tag = blob[Symbol.toStringTag];
  if (tag !== "File" && tag !== "Blob") return false;
  try {
    return typeof blob.size === "number" && typeof blob.type === "string" && typeof blob.arrayBuffer === "function";
  } catch {
    return false;
  }
}

/**
 * Accepts a `File` or a `Blob`. To limit its size or type, see `fileWith`.
 * @example validateValue(formData, fromForm({ attachment: isFile }))
 */
export const isFile = /* @__PURE__ */ defineValidator<{ is: FileOrBlob }>({
  code: "isFile",
  message: "Must be a file",
  test: isFileOrBlob,
  typeCheck: true,
  meta: { reads: { type: "string", format: "binary" } },
});
