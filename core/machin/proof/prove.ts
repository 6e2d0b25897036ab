import { InputError } from '../../errors';
import { formatCount } from '../../text';
import { quarterPi } from './arctan';
import { uncancelledFactors } from './coprime-base';
import { affordableBits, type Estimate, excess, firstLook, isNonzero, sharpen } from './evaluate';
import { type Formula, scaleTerms } from '../numbers/formula';
import { bitLength, floorDivide, gcd } from '../numbers/integer';
import { equal, ONE, QUARTER, rational, ZERO } from '../numbers/rational';
import type { Rational, Term } from '../numbers/term';

/** The least number that makes every coefficient whole. */
export function commonDenominator(terms: readonly Term[]): bigint {
  const mostBits = affordableBits(terms);
  return terms.reduce((common, { coefficient: { den } }) => {
    if (bitLength(common * den) <= mostBits) return common * (den / gcd(common, den));
    const digits = formatCount(Math.floor(mostBits * Math.log10(2)));
    throw new InputError(`The coefficients' common denominator is past the limit of ${digits} digits.`);
  }, 1n);
}

/**
 * The sum as an exact multiple of π, or null if it is no rational multiple. The product (6) shows that it is a
 * whole number of π/4, once the coefficients are whole; an estimate good to a small part of π/4 shows which.
 */
export function exactPiMultiple(terms: readonly Term[]): Rational | null {
  const scale = commonDenominator(terms);
  const whole = scaleTerms(terms, rational(scale));
  if (uncancelledFactors(whole).length > 0) return null;
  const { value, bits } = excess(whole, ZERO, 32);
  const extra = bitLength(value);
  const unit = quarterPi(bits + extra);
  return rational(floorDivide((value << BigInt(extra + 1)) + unit, 2n * unit), 4n * scale);
}

/** The formula's left side. With none, π/4 or π, whichever the sum is nearer to. */
export function claimedMultiple({ terms, piMultiple }: Formula): Rational {
  return piMultiple ?? (excess(terms, rational(5n, 8n), 64).value < 0n ? QUARTER : ONE);
}

/** Σ terms − piMultiple·π, or null where that is proven to be zero. An error bound can prove only that it is not. */
export function discrepancy(terms: readonly Term[], piMultiple: Rational): Estimate | null {
  const estimate = firstLook(terms, piMultiple);
  const exact = isNonzero(estimate) ? null : exactPiMultiple(terms);
  return exact !== null && equal(exact, piMultiple) ? null : sharpen(terms, piMultiple, estimate);
}
