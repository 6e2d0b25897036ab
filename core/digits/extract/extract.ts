// Hex digits of π at a far position, without those before it. The method is that of Bailey, Borwein and Plouffe,
// "On the rapid computation of various polylogarithmic constants", Math. Comp. 66 (1997), with Bellard's formula:
// the digits from position p on are the fraction of π·16^(p − 1), so each term is needed only modulo 1.
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { formatCount } from '../../text';
import { BELLARD_FRACTIONS, sumLastTerms } from '../checks/bellard-formula';

export const DEFAULT_COUNT = 16;

/** With so many bits to spare, one try in about ten million leaves its last digit in doubt. */
const GUARD_BITS = 24;

/** These are the terms from ≤ k < to of π·2^(exponent + 6), to so many 32-bit limbs after the point. */
export interface TermRange {
  readonly exponent: number;
  readonly from: number;
  readonly to: number;
  readonly limbs: number;
}

/** Sums a range modulo 1, in units of its last limb. Each fraction in it must be off by less than one unit. */
export type SumTerms = (range: TermRange) => Promise<bigint>;

function checkRange(name: string, value: number, limit: number): void {
  if (value > limit) throw new InputError(`That ${name} is past the limit of ${formatCount(limit)}.`);
  if (!Number.isInteger(value) || value < 1) {
    throw new InputError(`The ${name} must be a whole number from 1 to ${formatCount(limit)}, not ${value}.`);
  }
}

/** Throws InputError for a position or a count that a user may not ask for. */
export function checkExtraction(position: number, count: number): void {
  checkRange('position', position, LIMITS.extractPosition);
  checkRange('count', count, LIMITS.extractCount);
}

/** A step takes a term's seven fractions through one squaring or one limb. This is fitted as `estimateJob` is. */
const STEP_SECONDS = 12e-9;

/** Estimates one thread's time. A term takes about a step for each bit of its exponent, and one for each limb. */
export function extractionSeconds(position: number, count: number): number {
  const exponent = 4 * position;
  return (exponent / 10) * (Math.log2(exponent) + count / 8 + 2) * STEP_SECONDS;
}

/**
 * Returns `count` hex digits, where position 1 is the first after the point. The sum has a proven error bound,
 * and it is done again with more bits unless both ends of its interval begin with the same digits.
 */
export async function extractHexDigits(
  position: number,
  count: number,
  sumTerms: SumTerms,
  guardBits = GUARD_BITS,
): Promise<string> {
  // The formula gives 64π, which is 2^6 times too much.
  const exponent = 4 * (position - 1) - 6;
  // These terms have a whole power of 2 above the line, which the kernel reduces by the denominator.
  const modularTerms = Math.floor(exponent / 10) + 1;
  const errorBits = Math.log2(BELLARD_FRACTIONS.length * (modularTerms + count));
  for (let limbs = Math.ceil((4 * count + errorBits + guardBits) / 32); ; limbs++) {
    const bits = 32 * limbs;
    const last = sumLastTerms(exponent + bits, modularTerms);
    const sum = last.sum + (await sumTerms({ exponent, from: 0, to: modularTerms, limbs }));
    // Each fraction is off by less than a unit, and so are all the terms that are left out, together.
    const error = BigInt(BELLARD_FRACTIONS.length * last.end + 1);
    const spareBits = BigInt(bits - 4 * count);
    const lowest = (sum - error) >> spareBits;
    const highest = (sum + error) >> spareBits;
    if (lowest === highest)
      return BigInt.asUintN(4 * count, lowest)
        .toString(16)
        .padStart(count, '0');
  }
}
