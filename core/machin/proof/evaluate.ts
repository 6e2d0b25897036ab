import { ANGLE_ERROR, arctan, quarterPi } from './arctan';
import { abs, bitLength, log10 } from '../numbers/integer';
import { multiply, rational, sizeInBits } from '../numbers/rational';
import type { Rational, Term } from '../numbers/term';

/** A real number: (value ± error)/2^bits. */
export interface Estimate {
  readonly value: bigint;
  readonly error: bigint;
  readonly bits: number;
}

/** Bits of precision times terms: a few seconds' work. */
const WORK_LIMIT = 16_000_000;
const MAX_BITS = 4_000_000;

export function affordableBits(terms: readonly Term[]): number {
  return Math.min(MAX_BITS, Math.floor(WORK_LIMIT / Math.max(1, terms.length)));
}

/** The angle is taken with as many more bits as the factor has, so the product is off by one unit more. */
function scaled({ num, den }: Rational, angle: (bits: number) => bigint, bits: number): bigint {
  const extra = Math.max(0, bitLength(num) - bitLength(den) + 1);
  return (num * angle(bits + extra)) / (den << BigInt(extra));
}

/** Σ terms − piMultiple·π */
export function excess(terms: readonly Term[], piMultiple: Rational, bits: number): Estimate {
  let value = -scaled(multiply(piMultiple, rational(4n)), quarterPi, bits);
  for (const { coefficient, argument } of terms) {
    value += scaled(coefficient, (working) => arctan(argument, working), bits);
  }
  return { value, error: (ANGLE_ERROR + 1n) * BigInt(terms.length + 1), bits };
}

export const isNonzero = ({ value, error }: Estimate): boolean => abs(value) > error;

/** Good to nine digits or more. */
export const isSharp = ({ value, error }: Estimate): boolean => abs(value) > error << 32n;

/** A formula that is cut short misses by about the square of its smallest argument. This precision shows that. */
export function firstLook(terms: readonly Term[], piMultiple: Rational): Estimate {
  const longest = terms.reduce((most, { argument }) => Math.max(most, sizeInBits(argument)), 0);
  return excess(terms, piMultiple, Math.min(2 * longest + 96, affordableBits(terms)));
}

/** For an excess that is known not to be zero: more precision until it is sharp, or costs too much. */
export function sharpen(terms: readonly Term[], piMultiple: Rational, start: Estimate): Estimate {
  let estimate = start;
  while (!isSharp(estimate) && 2 * estimate.bits <= affordableBits(terms)) {
    estimate = excess(terms, piMultiple, 2 * estimate.bits);
  }
  return estimate;
}

export function log10Of({ value, bits }: Estimate): number {
  return log10(value) - bits * Math.log10(2);
}

export function toNumber(estimate: Estimate): number {
  return Math.sign(Number(estimate.value)) * 10 ** log10Of(estimate);
}

/** Six digits, as in "-4.10922e-9", at any exponent. A bound, as in "<1e-4000", where they are not known. */
export function formatEstimate(estimate: Estimate): string {
  const { value, error } = estimate;
  if (!isSharp(estimate)) return `<1e${Math.ceil(log10Of({ ...estimate, value: abs(value) + error }))}`;
  const logarithm = log10Of(estimate);
  const [digits, carry] = (10 ** (logarithm - Math.floor(logarithm))).toExponential(5).split('e');
  return `${value < 0n ? '-' : ''}${digits}e${Math.floor(logarithm) + Number(carry)}`;
}
