import { readFileSync } from "node:fs";

export type Text = { text: string; unreadable?: undefined } | { unreadable: string };

const CAUSES: Record<string, string> = {
  ENOENT: "No such file",
  ENOTDIR: "No such file",
  EISDIR: "Is a directory; name the package.json in it",
  EACCES: "No permission to read it",
};

/** The text of a JSON file in UTF-8 or UTF-16, or why there is none. */
export function readText(path: string): Text {
  try {
    return decode(readFileSync(path));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return { unreadable: CAUSES[code] ?? `Cannot be read (${code || message})` };
  }
}

/** JSON starts with an ASCII character, so the zeros in it tell the encoding even with no byte-order mark. */
function encodingOf(bytes: Buffer): "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32" {
  const start = bytes.subarray(0, 4).toString("hex");
  if (/^(0000feff|fffe0000|000000(?!00)..|(?!00)..000000)$/.test(start)) return "UTF-32";
  if (/^(feff|00(?!00)..00)/.test(start)) return "UTF-16BE";
  return /^(fffe|(?!00)..00..00)/.test(start) ? "UTF-16LE" : "UTF-8";
}

function decode(bytes: Buffer): Text {
  const encoding = encodingOf(bytes);
  if (encoding === "UTF-32") return { unreadable: "Is UTF-32; save it as UTF-8" };
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.trim() ? { text } : { unreadable: "Is empty" };
  } catch {
    // The bytes do not say which code page they are in, and a guess would misread names.
    const line = new TextDecoder(encoding)
      .decode(bytes)
      .split("\uFFFD")[0]!
      .split(/\r\n?|\n/).length;
    return { unreadable: `Is not valid ${encoding} at line ${line}; save it as UTF-8` };
  }
}
