// Past any of these limits, the answer is an immediate refusal that names it.

export const LIMITS = {
  decimals: 1_000_000_000,
  appDecimals: 250_000_000,
  stepwiseDecimals: 1_000_000,
  minK: 2,
  maxK: 1000,
  terms: 16,
  termDigits: 100_000,
  formulaTerms: 1000,
  formulaBytes: 1_000_000,
  formulaNesting: 64,
  /** This bounds the digits of the coefficients' common denominator, times the number of terms. */
  denominatorDigits: 5_000_000,
  /** In a formula that a run computes with, these bound one coefficient and all of them together. */
  runCoefficientDigits: 1000,
  runCoefficientsDigits: 20_000,
  /** An extraction's kernel takes moduli below 2^44, and its largest is four times the position. */
  extractPosition: 1_000_000_000_000,
  extractCount: 1000,
  /** A file's hex slice is checked by extraction if it spans at most so many digits. */
  extractedSlice: 10_000,
  threads: 64,
  rounds: 100,
} as const;
