/** Inclusive ranges of UTF-16 code units. */
export type Ranges = readonly (readonly [low: number, high: number])[];

/** One character out of a set, repeated. */
export interface Run {
  readonly ranges: Ranges;
  readonly min: number;
  readonly max: number;
}

const DIGIT: Ranges = [[48, 57]];
const WORD: Ranges = [
  [48, 57],
  [65, 90],
  [95, 95],
  [97, 122],
];

// Only printable ASCII and the escapes that mean the same with and without the `u` flag are read.
const RUN = /(\[(?!\^)(?:\\.|[^\]\\])+\]|\\.|[^$()*+.?[\\\]^{|}])(?:([*+?])|\{(\d{1,4})(,(\d{1,4})?)?\})?/y;
const CLASS_MEMBER = /(\\.|[^\\])(?:-(\\.|[^\\]))?/y;

/**
 * The runs of a pattern such as `/^[A-Z]{3}-\d+$/`: anchored, with no groups, and matched with no going back. Any
 * other pattern gives `undefined`.
 */
export function parsePattern({ source, flags }: RegExp): Run[] | undefined {
  if (!/^[su]*$/.test(flags) || !/^\^[ -~]*\$$/.test(source)) return undefined;
  const runs = readAll(RUN, source.slice(1, -1), ([, atom, sign, low, comma, high]) => {
    const ranges = atom![0] === "[" ? parseClass(atom!.slice(1, -1)) : parseCharacter(atom!);
    if (!ranges) return undefined;
    if (sign) return { ranges, min: sign === "+" ? 1 : 0, max: sign === "?" ? 1 : Infinity };
    return { ranges, min: Number(low ?? 1), max: comma ? Number(high ?? Infinity) : Number(low ?? 1) };
  });
  return runs?.every((run, index) => run.min === run.max || endsUnmistakably(run, runs.slice(index + 1)))
    ? runs
    : undefined;
}

/** Whether nothing that may come next can be taken for more of this run. */
function endsUnmistakably(run: Run, later: Run[]): boolean {
  for (const next of later) {
    if (run.ranges.some(([low, high]) => next.ranges.some(([from, to]) => low <= to && from <= high))) return false;
    if (next.min) break;
  }
  return true;
}

function parseCharacter(text: string): Ranges | undefined {
  if (text === "\\d") return DIGIT;
  if (text === "\\w") return WORD;
  if (/^\\\w/.test(text)) return undefined;
  const code = text.charCodeAt(text.length - 1);
  return [[code, code]];
}

const parseClass = (members: string): Ranges | undefined =>
  readAll(CLASS_MEMBER, members, ([, first, last]): Ranges | undefined => {
    const from = parseCharacter(first!);
    if (last === undefined) return from;
    const to = parseCharacter(last);
    return from && to && !/\\[dw]/.test(first + " " + last) ? [[from[0]![0], to[0]![0]]] : undefined;
  })?.flat();

/** Reads the whole of `text` as pieces, or gives `undefined` if any cannot be read. */
function readAll<T>(piece: RegExp, text: string, read: (match: RegExpExecArray) => T | undefined): T[] | undefined {
  const pieces: T[] = [];
  for (let position = 0; position < text.length;) {
    piece.lastIndex = position;
    const match = piece.exec(text);
    const value = match ? read(match) : undefined;
    if (value === undefined) return undefined;
    pieces.push(value);
    position += match![0].length;
  }
  return pieces;
}
