// This file computes the tangent of a short angle by the paper's equation (29), tan x = 2p²/q.
import { type Ball, magnitude, midpoint, ONE } from '../arithmetic/ball';
import { makePair, type Pair, ZERO_ANGLE } from '../arithmetic/gaussian';
import { multiply } from '../arithmetic/ball-product';
import { add, scale, subtract, truncate } from '../arithmetic/ball-sum';
import { divide } from '../arithmetic/newton';
import { THRESHOLDS } from '../arithmetic/thresholds';
import type { Workspace } from '../arithmetic/workspace';
import { entryOf, pairOf } from './kept-pairs';
import { type Ledger, NO_LEDGER, remember, section, subrange } from './ledger';
import { binarySines, type SineSums, unitFractionSines } from './sine';

export interface Tangent {
  readonly pair: Pair;
  /** It took so many terms of (29). */
  readonly terms: number;
}

/**
 * Returns (29) as a pair, so it needs no division and no square root. Over their denominator, these p and q are
 * sin(x)/x and sin(2x)/2x, so (29) reads tan x = x·p²/q.
 */
export function tangentFromSums(
  space: Workspace,
  x: Ball,
  { p, q, denominator }: Omit<SineSums, 'terms'>,
  bits: number,
): Pair {
  const im = space.arena.scope(() => multiply(space, multiply(space, p, p, bits), x, bits));
  return makePair(multiply(space, q, denominator, bits), im);
}

/**
 * Returns the tangent from the ledger, or else from the sums. A resumed run finds its angle again, perhaps with other
 * rounding, so kept work is used only if it has the same `identity`.
 */
function keptTangent(
  space: Workspace,
  identity: Ball,
  x: Ball,
  bits: number,
  ledger: Ledger,
  sum: (ledger: Ledger) => SineSums,
): Tangent {
  return space.arena.scope(() => {
    const kept = ledger.recall('');
    if (kept?.numbers[0] !== bits || subtract(space, kept.balls[0], identity).limbs.length > 0)
      ledger.keep('', { balls: [identity], numbers: [bits] });
    const part = section(ledger, 'tangent', 0, 1);
    const entry = remember(space, part, () => {
      // The products after the sums take about a tenth of the time.
      const sums = sum(subrange(part, 0, 0.9));
      return entryOf(tangentFromSums(space, x, sums, bits), sums.terms);
    });
    return { pair: pairOf(entry), terms: entry.numbers[1] };
  });
}

/** An angle below 2^size needs fewer bits of its own, to be right to within 2^−bits. */
const relativeBits = (bits: number, size: number): number =>
  Math.max(32, Math.ceil(bits + Math.min(0, size)));

/** Returns tan x for an exact x, to within about 2^−bits. */
export function shortTangent(space: Workspace, x: Ball, bits: number, ledger = NO_LEDGER): Tangent {
  if (x.limbs.length === 0) return { pair: ZERO_ANGLE, terms: 0 };
  const precision = relativeBits(bits, magnitude(x));
  return keptTangent(space, x, x, precision, ledger, (part) => binarySines(space, x, precision, part));
}

/** Returns tan(1/B) for a whole B with |B| ≥ 2, to within about 2^−bits. */
export function unitFractionTangent(space: Workspace, b: Ball, bits: number, ledger = NO_LEDGER): Tangent {
  const precision = relativeBits(bits, -magnitude(b));
  // These sums are B²/4 times too small, so B/4 takes the place of x.
  return keptTangent(space, b, scale(space, b, -2), precision, ledger, (part) =>
    unitFractionSines(space, b, precision, part),
  );
}

/** For a larger angle the factorials outweigh the powers, and a unit fraction gains nothing. */
const FEWEST_ZEROS = 20;

/** Says whether an angle of about 2^−zeros is best rounded to a unit fraction, for a tangent of so many bits. */
export function suitsUnitFraction(zeros: number, bits: number): boolean {
  const { unitFractionBits, unitFractionRatio } = THRESHOLDS;
  return bits >= unitFractionBits && zeros >= FEWEST_ZEROS && zeros * unitFractionRatio < bits;
}

/** Returns the whole number B that is nearest to 1/x, and 1/B to so many bits. */
export function nearestUnitFraction(space: Workspace, x: Ball, bits: number): { b: Ball; angle: Ball } {
  return space.arena.scope(() => {
    const reciprocal = midpoint(divide(space, ONE, midpoint(x), Math.ceil(32 - magnitude(x))));
    const half = scale(space, ONE, -1);
    const b = truncate(space, (x.negative ? subtract : add)(space, reciprocal, half), 0);
    return { b, angle: divide(space, ONE, b, bits) };
  });
}
