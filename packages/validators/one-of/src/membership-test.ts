import { timeOf } from "@inv/protocol";

/** Up to this many values, a scan is about as fast as a look-up, and inline rules are spared making a set. */
const FEW = 12;

/** Whether `===` finds all that counts as this value. It misses `NaN`, and a date of the same time. */
const isSimple = (value: unknown): boolean =>
  typeof value === "object" ? timeOf(value) === undefined : !Number.isNaN(value);

/** The cheapest test for being among the values: as `includes` finds them, but for dates, which go by their time. */
export function membershipTest(values: readonly unknown[]): (value: unknown) => boolean {
  if (!values.every(isSimple)) {
    const members = new Set(values);
    const times = new Set(values.map(timeOf).filter((time) => time !== undefined));
    return (value) => {
      const time = timeOf(value);
      return time === undefined ? members.has(value) : times.has(time);
    };
  }
  if (values.length <= 4) {
    const at = (index: number): unknown => values[index % values.length];
    return anyOfFour(at(0), at(1), at(2), at(3));
  }
  if (values.length <= FEW) return (value) => values.includes(value);
  const members = new Set(values);
  return (value) => members.has(value);
}

/** Once it is inlined, this compares with constants. */
const anyOfFour = (a: unknown, b: unknown, c: unknown, d: unknown) => (value: unknown) =>
  value === a || value === b || value === c || value === d;
