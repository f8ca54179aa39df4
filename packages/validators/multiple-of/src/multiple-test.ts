/** Decimals of up to 15 digits each have a number of their own, which prints as they were written. */
const EXACT_BELOW = 1e15;

/** The powers of ten are exact as numbers up to this one. */
const MAX_PLACES = 22;

export const isFiniteNumeric = (value: unknown): value is number | bigint =>
  Number.isFinite(value) || typeof value === "bigint";

/** The decimal that a value prints as: `digits` times ten to the `exponent`. */
function toDecimal(value: number | bigint): { digits: bigint; exponent: number } {
  if (typeof value === "bigint") return { digits: value, exponent: 0 };
  const [mantissa = "", power = 0] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

function isMultiple(value: unknown, step: number | bigint): boolean {
  if (!isFiniteNumeric(value)) return false;
  const dividend = toDecimal(value);
  const divisor = toDecimal(step);
  const shift = BigInt(dividend.exponent - divisor.exponent);
  return shift < 0
    ? dividend.digits % (divisor.digits * 10n ** -shift) === 0n
    : (dividend.digits * 10n ** shift) % divisor.digits === 0n;
}

/** For a step of `units / scale`: counts in whole units while that is exact, which spares the text and the bigints. */
const scaledTest = (step: number, units: number, scale: number) => (value: unknown) => {
  if (typeof value === "number") {
    const scaled = Math.round(value * scale);
    if (Math.abs(scaled) < EXACT_BELOW) return scaled / scale === value && scaled % units === 0;
  }
  return isMultiple(value, step);
};

/** A test for whole multiples of a positive step, with both read as the decimals that they print as. */
export function multipleTest(step: number | bigint): (value: unknown) => boolean {
  if (typeof step === "number") {
    for (let places = 0, scale = 1; places <= MAX_PLACES; places++, scale *= 10) {
      const units = Math.round(step * scale);
      if (units < EXACT_BELOW && units / scale === step) return scaledTest(step, units, scale);
    }
  }
  return (value) => isMultiple(value, step);
}
