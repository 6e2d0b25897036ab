/** An upper bound on a size or an error, as its logarithm to base 2. Doubles alone could not hold 2^−3,000,000,000. */
export type Bound = number;

/** The bound of nothing: an exact value has this radius. */
export const NONE: Bound = -Infinity;

/** Covers the rounding of the doubles, which is at most 2^−18 for logarithms below 2^36. */
export const SLACK = 2 ** -16;

export function addBounds(a: Bound, b: Bound): Bound {
  if (a === NONE) return b;
  if (b === NONE) return a;
  return Math.max(a, b) + Math.log2(1 + 2 ** -Math.abs(a - b)) + SLACK;
}
