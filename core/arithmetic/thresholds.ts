// This file has the sizes at which one algorithm gives way to the next. None of them changes the digits.
//
// They were chosen by timing on the machine of docs/performance.md, and `npm run bench:levers` measures what the main
// ones gain. Those inside the kernel are at the top of kernel/assembly/plan.ts and kernel/assembly/short-product.ts.

export const THRESHOLDS = {
  /** Up to so many limbs in the shorter factor, one call of the kernel does the whole product. */
  shortLimbs: 400,
  /** A part of a sum, or of a longer factor, needs so many limbs to be worth a thread. */
  partLimbs: 4096,
  /** From so many limbs a factor's transform is kept for its next product. */
  spectrumLimbs: 64,
  /** From so many limbs in each part, two Gaussian numbers are multiplied in one transform. */
  gaussianLimbs: 20,
  /** Up to so many bits, the kernel sums a block of a series by itself. */
  ratioLeafBits: 24_000,
  /** Up to so many terms of a sine series are summed by single words, from a table of powers. */
  sineLeafTerms: 56,
  /** From so many bits of precision, the first corrections are rounded to unit fractions. */
  unitFractionBits: 5_000_000,
  /** That lasts for as long as the precision is so many times a correction's leading zeros. */
  unitFractionRatio: 6000,
  /** So many of the other steps of (38) share one tangent at full precision. One takes longer, and so do three. */
  stepsPerTangent: 2,
  /** Up to so many decimals are converted by single words. */
  decimalLeafDigits: 1200,
  /** From so many bits of precision, a tree is shared between threads. */
  parallelBits: 150_000,
  /** From so many bits of precision, a thread's subtrees are shorter, to save memory and to be kept more often. */
  shortPiecesBits: 20_000_000,
} as const;
