import {
  checkedMessage,
  defineFactory,
  defineValidator,
  describeValue,
  ensure,
  hasPlainPrototype,
} from "@inv/protocol";
import type { Message, Validator } from "@inv/protocol";
import { isFileOrBlob, type FileOrBlob } from "./is-file.js";

export interface FileOptions {
  /** In bytes. */
  readonly maxSize?: number | undefined;
  /** In bytes. */
  readonly minSize?: number | undefined;
  /** Such as `"image/png"` or `"image/*"`. */
  readonly types?: readonly string[] | undefined;
}

const USAGE = "fileWith({ maxSize?, minSize?, types? }, message?)";
const NEEDS_TYPES = "fileWith({ types }) needs a list of media types, such as ['image/*', 'application/pdf']";

function toMediaType(type: unknown): string {
  ensure(typeof type === "string" && /^[\w!#$&^.+-]+\/(?:[\w!#$&^.+-]+|\*)$/.test(type), NEEDS_TYPES);
  return type.toLowerCase();
}

/** A checked copy, with only the options that are set. */
function readOptions(options: FileOptions): FileOptions {
  ensure(
    hasPlainPrototype(options as unknown) &&
      Object.keys(options).every((name) => /^(maxSize|minSize|types)$/.test(name)),
    `Write ${USAGE}`,
  );
  const { maxSize, minSize, types } = options;
  for (const size of [maxSize, minSize]) {
    ensure(
      size === undefined || (Number.isInteger(size) && size >= 0),
      `${USAGE} needs sizes in whole bytes, 0 or more`,
    );
  }
  ensure((minSize ?? 0) <= (maxSize ?? Infinity), `${USAGE} needs a minSize that is not above its maxSize`);
  ensure(types === undefined || (Array.isArray(types) && types.length), NEEDS_TYPES);
  return {
    ...(maxSize !== undefined && { maxSize }),
    ...(minSize !== undefined && { minSize }),
    ...(types && { types: Array.from(types, toMediaType) }),
  };
}

function hasType({ type }: FileOrBlob, wanted: readonly string[]): boolean {
  const declared = type.split(";", 1)[0]!.trim().toLowerCase();
  return wanted.some((each) => (each.endsWith("*") ? declared.startsWith(each.slice(0, -1)) : declared === each));
}

const bytes = (count: number): string => `${count} byte${count === 1 ? "" : "s"}`;

/** What a file should be and is not, as words that follow "a file". */
function faultOf(file: FileOrBlob, { maxSize = Infinity, minSize = 0, types }: FileOptions): string | undefined {
  if (types && !hasType(file, types)) return `of type ${types.map(describeValue).join(" or ")}`;
  if (file.size > maxSize) return `of at most ${bytes(maxSize)}`;
  return file.size < minSize ? `of at least ${bytes(minSize)}` : undefined;
}

/**
 * Accepts a `File` or a `Blob` within these limits. It judges the type that the sender declared, not the content.
 * @example validateValue(formData, fromForm({ photo: fileWith({ maxSize: 2_000_000, types: ["image/*"] }) }))
 */
export const fileWith = /* @__PURE__ */ defineFactory(
  USAGE,
  2,
  (options: FileOptions, message?: Message): Validator<{ is: FileOrBlob }> => {
    const limits = readOptions(options);
    const [type, otherType] = limits.types ?? [];
    const isOneType = type !== undefined && !otherType && !type.endsWith("*");
    return defineValidator<{ is: FileOrBlob }>({
      code: "fileWith",
      message: (value: unknown) => {
        const fault = isFileOrBlob(value) && faultOf(value, limits);
        return fault ? `Must be a file ${fault}` : "Must be a file";
      },
      customMessage: checkedMessage(message),
      params: { ...limits },
      title: "Must be a file of an allowed size and type",
      test: (value: unknown) => isFileOrBlob(value) && !faultOf(value, limits),
      meta: {
        types: ["object"],
        reads: { type: "string", format: "binary", ...(isOneType && { contentMediaType: type }) },
      },
    });
  },
);
