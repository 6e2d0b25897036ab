// This file estimates what each part of a method costs, in full products. Its constants are fitted to the times of runs
// of ten million decimals. It serves the progress bar, the estimate of time and the choice of a way to α. The work of a
// run is counted, and never taken from here.

/** A term's size is the lengths in bits of its argument's and its coefficient's numerator and denominator. */
export interface TermSize {
  readonly numerator: number;
  readonly denominator: number;
  readonly multiplier: number;
  /** It is 0 for a whole coefficient. */
  readonly divisor: number;
}

/** Returns how often so many bits must double to reach the precision. */
const doublingsFrom = (known: number, bits: number): number =>
  Math.max(0, Math.log2(bits / Math.max(1, known)));

/** An arctangent is a division and a tree, whose numbers are longer where a term gains little. */
export function termCost(
  { numerator, denominator }: Pick<TermSize, 'numerator' | 'denominator'>,
  bits: number,
): number {
  const gain = Math.max(2, 2 * (denominator - numerator));
  const levels = doublingsFrom(gain, bits);
  return 3.5 + 0.67 * levels * ((2 * denominator + 1.6 * levels) / gain) ** 0.85;
}

/**
 * Estimates the iteration's steps from so many bits on. Each has a tree with a level for every doubling still to come.
 */
export function stepsCost(method: 'fast' | 'rational', known: number, bits: number): number {
  const doublings = doublingsFrom(known + 16, bits / 2);
  return method === 'fast'
    ? 4 + 1.5 * doublings + 0.53 * doublings ** 2
    : 4 + 4.3 * doublings + 0.3 * doublings ** 2;
}

/**
 * Estimates the tangent of one term by (45). Only the doublings after the pair has outgrown the precision are at full
 * length. A divisor takes doublings of its own, at each of Newton's steps.
 */
export function doublingCost({ denominator, multiplier, divisor }: TermSize, bits: number): number {
  const beyond = multiplier - Math.log2(bits / Math.max(1, denominator));
  return 0.01 + 1.4 * (beyond > 0 ? beyond + 1 : 2 ** beyond) + (divisor > 0 ? 4 + 3 * divisor : 0);
}

const byDoubling = (terms: readonly TermSize[], bits: number): number =>
  terms.reduce((cost, term) => cost + doublingCost(term, bits), 0);

/** The fractional terms are summed, and their tangent costs about as much as the whole iteration. */
function bySeries(terms: readonly TermSize[], bits: number): number {
  const fractional = terms.filter(({ divisor }) => divisor > 0);
  const whole = terms.filter(({ divisor }) => divisor === 0);
  return stepsCost('fast', 1, 2 * bits) + sumCost(fractional, bits) + byDoubling(whole, bits);
}

/** The series is the cheaper way to α only where fractional coefficients are long, or many. */
export const seriesIsCheaper = (terms: readonly TermSize[], bits: number): boolean =>
  bySeries(terms, bits) < byDoubling(terms, bits);

export const alphaCost = (terms: readonly TermSize[], bits: number): number =>
  Math.min(bySeries(terms, bits), byDoubling(terms, bits));

export const sumCost = (terms: readonly TermSize[], bits: number): number =>
  terms.reduce((cost, term) => cost + termCost(term, bits), 0);

export const chudnovskyCost = (bits: number): number => 6 + 2 * doublingsFrom(47, bits);
