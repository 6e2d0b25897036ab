// This file has division and the inverse square root, by Newton's iteration. Each step takes a guess of half the length
// as an exact number, and bounds the correction by ball arithmetic, so the iteration needs no error analysis of its
// own.
//
// See A. H. Karp and P. Markstein, "High-precision division and square root", ACM Trans. Math. Softw. 23 (1997).
import { RunError } from '../errors';
import {
  type Ball,
  fromNumber,
  leadingValue,
  magnitude,
  makeBall,
  midpoint,
  negate,
  ONE,
  topOf,
  trim,
  upperBound,
  widen,
} from './ball';
import { addBounds } from './bound';
import { multiplyWindow, NOISE_LIMBS } from './natural-product';
import { LIMB_BITS } from './natural';
import { subtractFrom, takeSign } from './linear-passes';
import {
  type Factor,
  limbsFor,
  multiply,
  multiplyBy,
  plainFactor,
  prepareFactor,
  productRadius,
} from './ball-product';
import { add, scale, subtract } from './ball-sum';
import type { Workspace } from './workspace';

/** The first guess comes from a double, and has at least so many of its 53 bits right. */
const DOUBLE_BITS = 48;

/** A step doubles the bits, and 16 more cover its rounding. */
const halfOf = (bits: number): number => Math.ceil(bits / 2) + 16;

/** Returns a ball round a positive double that is right to a few units in its last place. */
function fromGuess(space: Workspace, value: number): Ball {
  const power = Math.floor(Math.log2(value)) - 51;
  return scale(space, widen(fromNumber(Math.round(value * 2 ** -power)), 2), power);
}

function roughReciprocal(space: Workspace, divisor: Ball): Ball {
  const size = magnitude(divisor);
  if (!(divisor.radius < size - 2)) throw new RunError('A divisor cannot be told from zero.');
  const guess = scale(space, fromGuess(space, 1 / leadingValue(divisor)), -LIMB_BITS * (topOf(divisor) - 1));
  // The divisor's radius r adds |1/(d ± r) − 1/d|, which is at most 2r/d² while r ≤ |d|/4.
  return widen(divisor.negative ? negate(guess) : guess, divisor.radius + 1 - 2 * size);
}

/**
 * Returns a − q·b, for the midpoint q of a ball that holds a/b. The top limbs of q·b are known to be those of a, so
 * they may wrap round, and the transform is a third shorter.
 */
function remainderOf(space: Workspace, a: Ball, { ball, spectrum }: Factor, b: Ball, bits: number): Ball {
  const q = midpoint(ball);
  const base = q.exponent + b.exponent;
  const low = topOf(a) - limbsFor(bits) - NOISE_LIMBS;
  // The window ends two bits above |a − q·b| ≤ radius·|b|: one is for the noise, and one for the sign.
  const top = Math.ceil((ball.radius + magnitude(b) + 2) / LIMB_BITS);
  if (!(base < low && low + NOISE_LIMBS + 2 < top && top < topOf(q) + topOf(b))) {
    return subtract(space, a, multiply(space, q, b, bits), bits);
  }
  const window = multiplyWindow(space, b.limbs, q.limbs, low - base, top - base, spectrum);
  const part = a.limbs.subarray(Math.max(0, low - a.exponent), Math.max(0, top - a.exponent));
  if (part.length > 0) subtractFrom(space, window, part, Math.max(0, a.exponent - low));
  const noise = LIMB_BITS * (low + NOISE_LIMBS) + 1;
  const radius = addBounds(addBounds(a.radius, productRadius(q, b)), noise);
  return makeBall(takeSign(space, window) === a.negative, window, low, radius);
}

/** Returns 1/b to a little over half of `bits`, prepared for several products. */
function halfReciprocal(space: Workspace, b: Ball, bits: number): Factor {
  const half = halfOf(bits);
  const reciprocal =
    half <= DOUBLE_BITS ? roughReciprocal(space, b) : divide(space, ONE, trim(b, half), half);
  return prepareFactor(space, reciprocal, limbsFor(half) + 2 * NOISE_LIMBS);
}

/** Returns a/b as q + (a − q·b)/b, which needs q and 1/b to half the length only. */
export function divide(space: Workspace, dividend: Ball, divisor: Ball, bits: number): Ball {
  const half = halfOf(bits);
  const [a, b] = [trim(dividend, bits + 8), trim(divisor, bits + 8)];
  return space.arena.scope(() => {
    const reciprocal = halfReciprocal(space, b, bits);
    const guess = dividend === ONE ? reciprocal : plainFactor(multiplyBy(space, reciprocal, a, half));
    const remainder = remainderOf(space, a, guess, b, bits + 8);
    return add(space, midpoint(guess.ball), multiplyBy(space, reciprocal, remainder, half), bits + 8);
  });
}

/** Returns 1/√n for a whole n from 1 to 2^53. For a guess r and ε = 1 − n·r², it is r·(1 + ε/2) to within r·ε². */
export function inverseSquareRoot(space: Workspace, n: number, bits: number): Ball {
  if (bits <= DOUBLE_BITS) return fromGuess(space, 1 / Math.sqrt(n));
  const half = halfOf(bits);
  return space.arena.scope(() => {
    const guess = midpoint(inverseSquareRoot(space, n, half));
    const square = space.arena.scope(() =>
      multiply(space, multiply(space, guess, guess, bits + 8), fromNumber(n)),
    );
    const epsilon = subtract(space, ONE, square);
    const root = add(space, guess, scale(space, multiply(space, guess, epsilon, half), -1), bits + 8);
    return widen(root, magnitude(guess) + 2 * upperBound(epsilon));
  });
}
