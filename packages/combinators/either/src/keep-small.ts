import type { ValidationError } from "@inv/protocol";

const MAX_HEIGHT = 4;
const NESTED_BUDGET = 1000;

/** How many errors stand below one, and in how many levels. */
interface Extent {
  readonly size: number;
  readonly height: number;
}

const LEAF: Extent = { size: 0, height: 0 };
const extents = /* @__PURE__ */ new WeakMap<ValidationError, Extent>();

function extentOf(error: ValidationError): Extent {
  if (!error.subErrors?.length) return LEAF;
  let extent = extents.get(error);
  if (!extent) {
    extent = error.subErrors
      .map(extentOf)
      .reduce(
        (sum, below) => ({ size: sum.size + below.size + 1, height: Math.max(sum.height, below.height + 1) }),
        LEAF,
      );
    extents.set(error, extent);
  }
  return extent;
}

/** The cause is at the bottom of a tall tree, and the levels above it only repeat that no branch fitted. */
function lowerLevels(error: ValidationError): ValidationError {
  const { height } = extentOf(error);
  return height > MAX_HEIGHT
    ? lowerLevels(error.subErrors!.find((below) => extentOf(below).height === height - 1)!)
    : error;
}

/**
 * Bounds the sub-errors of a recursive union, which gain a level for each level of the value, and can double there.
 * The first error with sub-errors of its own is always kept, and further ones only while the tree is small.
 */
export function keepSmall(errors: ValidationError[]): ValidationError[] {
  let total = 0;
  return [...new Set(errors.map(lowerLevels))].filter((error) => {
    const { size } = extentOf(error);
    const fits = !total || !size || total + size <= NESTED_BUDGET;
    if (fits) total += size;
    return fits;
  });
}
