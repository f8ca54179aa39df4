/** Gives one number for one primitive, as `includes` compares them, and for one object. */
export type Numbering = (value: unknown) => number;

/** V8 hashes a string of twice this length by its length alone, so a map of such keys would take quadratic time. */
const CHUNK = 8192;

export function createNumbering(): Numbering {
  const numbers = new Map<unknown, number>();
  // Bigints and long strings go by a text made for them, which must not be taken for an equal string in the input.
  let encoded: Map<unknown, number> | undefined;
  let count = 0;

  const lookUp = (map: Map<unknown, number>, key: unknown): number => {
    let number = map.get(key);
    if (number === undefined) map.set(key, (number = count++));
    return number;
  };

  const numberOf: Numbering = (value) => {
    // A bigint is hashed by its lowest 64 bits alone, so it goes by its text.
    if (typeof value === "bigint") return lookUp((encoded ??= new Map()), `bigint ${numberOf(value.toString(16))}`);
    if (typeof value !== "string" || value.length <= CHUNK) return lookUp(numbers, value);
    const chunks: number[] = [];
    for (let at = 0; at < value.length; at += CHUNK) chunks.push(numberOf(value.slice(at, at + CHUNK)));
    return lookUp((encoded ??= new Map()), `chunks ${numberOf(chunks.join())}`);
  };
  return numberOf;
}
