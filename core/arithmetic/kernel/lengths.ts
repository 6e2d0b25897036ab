// This file lists the lengths of transforms, in points of 32 bytes, with the width of their digits and their cost.

/**
 * Two spectra of this length, and a copy of one operand, take 2.5 GB. The next length would fit the kernel's 4 GiB too,
 * but it would take a billion decimals past 8 GB to save 5% of their work.
 */
export const MOST_POINTS = 2 ** 25;

/**
 * A length is one of these odd numbers times a power of two. The second number is how many passes over the points that
 * odd factor costs beyond its share of log₂(points).
 */
const ODD_PARTS = [
  [1, 0],
  [3, 0.2],
  [5, 1],
  [9, 0.4],
  [15, 1.2],
  [27, 0.6],
] as const;

export interface Length {
  readonly points: number;
  readonly bits: number;
  /** The unit is one radix-2 pass over one point. */
  readonly cost: number;
}

/**
 * Returns the widest digit whose rounding error stays under half of the limit, for random operands. Operands that do
 * worse are caught and done again.
 *
 * The error grows as 4^bits·√points, which gives the slope 0.25, and the number of passes adds 0.04. The intercept is
 * fitted to the errors that `npm run bench:rounding` measures, which docs/performance.md lists.
 */
const safeBits = (points: number): number => 25.05 - 0.29 * Math.log2(points);

export const digitBits = (points: number): number => Math.floor(safeBits(points));

/** Unpacking or carrying costs about 7 passes over the points, and the calls about 200: see `npm run bench:weights`. */
const transformCost = (points: number): number => points * (Math.log2(points) + 7) + 200;

/**
 * Returns the cost of the three transforms in a product of two numbers of so many bits. It takes the length and the
 * width of a digit as continuous, so that the unit of work has no jumps from one size to the next.
 */
export function productCost(bits: number): number {
  // A point holds four digits, and the product has twice the bits. The width barely depends on the first guess.
  const pointsAt = (width: number): number => bits / (2 * width);
  return 3 * transformCost(Math.max(1, pointsAt(safeBits(pointsAt(20)))));
}

function allLengths(): Length[] {
  const lengths: Length[] = [];
  for (const [odd, dearer] of ODD_PARTS) {
    for (let points = 16 * odd; points <= MOST_POINTS; points *= 2) {
      lengths.push({
        points,
        bits: digitBits(points),
        cost: transformCost(points) + points * dearer,
      });
    }
  }
  return lengths.sort((a, b) => a.points - b.points);
}

/** The shortest comes first. */
export const LENGTHS: readonly Length[] = allLengths();

/** A spectrum is followed by a record of 16 bytes for each segment of its digits. The shortest have two segments. */
export const SPECTRUM_POINT_BYTES = 32.25;
export const spectrumBytes = (points: number): number => SPECTRUM_POINT_BYTES * points + 32;

/** Returns a size that is at least that of the plan which assembly/plan.ts writes for so many points. */
export function planBytes(points: number): number {
  return 64 * Math.ceil((points <= 4096 ? 16 * points + 256 : (13 * points) / 16 + 3328) / 64);
}

/** Returns the points of the shortest transform that holds so many limbs of a product, or else those of the longest. */
export function pointsFor(limbs: number): number {
  return LENGTHS.find(({ points, bits }) => (4 * points - 2) * bits >= 32 * limbs)?.points ?? MOST_POINTS;
}
