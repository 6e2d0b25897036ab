// This file sums Chudnovsky's series, which is a baseline and a check: 1/π = Σ (−1)^n·(6n)!·(A +
// Bn)/((3n)!·n!³·640320^(3n)) / (426880·√10005).
//
// See D. V. and G. V. Chudnovsky, "Approximations and complex multiplication according to Ramanujan", in Ramanujan
// Revisited (1988).
import { type Ball, fromBigInt, fromNumber, ONE, upperBound, widen } from '../arithmetic/ball';
import type { Bound } from '../arithmetic/bound';
import { divide, inverseSquareRoot } from '../arithmetic/newton';
import { multiply } from '../arithmetic/ball-product';
import type { Workspace } from '../arithmetic/workspace';
import type { OnRest } from '../series/arctangent';
import { type Ledger, remember, subrange } from '../series/ledger';
import type { Ratio } from '../series/ratio-leaf';
import { RATIO_SERIES, ratioSeries } from '../series/ratio-series';
import { sumTree } from '../series/splitting';

const A = 13591409;
const B = 545140134;
/** This is just under log₂(640320³/1728). */
const BITS_PER_TERM = 47.11;

const RATIO: Ratio = {
  alternates: true,
  a: A,
  b: B,
  p: {
    constant: ONE,
    factors: [
      [6, -5],
      [2, -1],
      [6, -1],
    ],
  },
  q: {
    constant: fromBigInt(640320n ** 3n / 24n),
    factors: [
      [1, 0],
      [1, 0],
      [1, 0],
    ],
  },
};

export function chudnovskyTerms(bits: number): number {
  return Math.ceil(bits / BITS_PER_TERM) + 1;
}

/** Bounds the rest of the sum after so many terms. They alternate and fall, so the first one left out is a bound. */
export function chudnovskyRest(terms: number): Bound {
  return Math.log2(A + B * terms) - terms * BITS_PER_TERM;
}

/** The sum is above 2^23.69 and π below 2^1.66, so an error in the sum shrinks by more than this in π. */
const SHRINKING_BITS = 22;

/** Returns two numbers whose product is π. The tree takes about 90% of the time, and the division 6%. */
export function chudnovskyFactors(
  space: Workspace,
  bits: number,
  ledger: Ledger,
  onRest?: OnRest,
): [Ball, Ball] {
  const terms = chudnovskyTerms(bits);
  const sum = { ratio: RATIO, first: [ONE, ONE, fromNumber(A)], terms, bits, bitsPerTerm: BITS_PER_TERM };
  const onLeading = (count: number): void => onRest?.(count, chudnovskyRest(count) - SHRINKING_BITS);
  const { balls } = remember(space, subrange(ledger, 0, 0.96), () => {
    const [, q, t] = sumTree(
      space,
      RATIO_SERIES,
      ratioSeries(space, sum),
      subrange(ledger, 0, 0.9),
      onLeading,
    );
    const numerator = multiply(space, q, fromNumber(426880 * 10005));
    const quotient = divide(space, numerator, widen(t, chudnovskyRest(terms) + upperBound(q)), bits);
    return { balls: [quotient], numbers: [] };
  });
  return [balls[0], inverseSquareRoot(space, 10005, bits)];
}
