// This file keeps a tangent as a Gaussian number. The sum of two angles, equation (42), is then a product with no
// division.
import { RunError } from '../errors';
import { type Ball, cutBelow, magnitude, makeBall, negate, ONE, topOf, ZERO } from './ball';
import { addBounds, type Bound, NONE } from './bound';
import { NOISE_LIMBS } from './natural-product';
import { LIMB_BITS } from './natural';
import { place } from './linear-passes';
import { limbsFor, multiply, multiplyEach } from './ball-product';
import { add, subtract } from './ball-sum';
import { THRESHOLDS } from './thresholds';
import { type GaussianInteger, type Integer, shapeOf, multiplyGaussians, pointsOnStack } from './transform';
import type { Workspace } from './workspace';

/**
 * A pair is a tangent as the unreduced fraction im/re, which is the Gaussian number re + i·im of any length. Both parts
 * are exact. The pair's argument is within 2^error of the angle that it stands for.
 */
export interface Pair {
  readonly re: Ball;
  readonly im: Ball;
  readonly error: Bound;
}

export const ZERO_ANGLE: Pair = { re: ONE, im: ZERO, error: NONE };

/**
 * Makes a pair of two balls, and turns their radii into an error of the angle. While |Δ| ≤ |z|/4, moving z by Δ turns
 * it by at most 4·|z × Δ|/|z|², where × is the cross product.
 */
export function makePair(re: Ball, im: Ball, error: Bound = NONE): Pair {
  const size = Math.max(magnitude(re), magnitude(im));
  if (!(Math.max(re.radius, im.radius) < size - 3)) throw new RunError('A tangent has lost all precision.');
  const turn = addBounds(magnitude(re) + im.radius, magnitude(im) + re.radius) + 2 - 2 * size;
  // Only the ratio matters, and a thousand doublings would overflow the exponent.
  const top = Math.max(topOf(re), topOf(im));
  const lower = ({ negative, limbs, exponent }: Ball): Ball =>
    makeBall(negative, limbs, exponent - top, NONE);
  return { re: lower(re), im: lower(im), error: addBounds(error, turn) };
}

export function negateAngle({ re, im, error }: Pair): Pair {
  return { re, im: negate(im), error };
}

/** Cuts a pair to so many bits. Only the angle counts, so both parts lose the same places. */
export function cutPair({ re, im, error }: Pair, bits: number): Pair {
  const lowest = Math.max(topOf(re), topOf(im)) - 1 - Math.ceil(bits / LIMB_BITS);
  return makePair(cutBelow(re, lowest), cutBelow(im, lowest), error);
}

/** Returns the Gaussian integer that is the pair times a power of two. */
function toWhole(space: Workspace, { re, im }: Pair): GaussianInteger {
  const lowest = Math.min(re.exponent, im.exponent);
  const pad = ({ negative, limbs, exponent }: Ball): Integer => {
    const zeros = exponent - lowest;
    return {
      negative,
      limbs: zeros === 0 ? limbs : place(space, space.arena.allocate(limbs.length + zeros), limbs, zeros),
    };
  };
  return [pad(re), pad(im)];
}

/** Returns the parts of z·w, or null if the stack is too small or the rounding is in doubt. */
function multiplyInOneTransform(space: Workspace, z: Pair, w: Pair, bits: number): Ball[] | null {
  const lengthOf = ({ re, im }: Pair): number =>
    Math.max(topOf(re), topOf(im)) - Math.min(re.exponent, im.exponent);
  // One limb more holds the sum's carry and the sign.
  const length = lengthOf(z) + lengthOf(w) + 1;
  // The real parts and the imaginary parts each have half of a transform, and balancing takes a limb of each.
  const span = 2 * (length + 1);
  const choice = space.kernel.chooseLength(span, span, span, pointsOnStack(space, w === z ? 1 : 2), 0);
  if (choice === 0) return null;
  // The top three limbs of both parts may be zero.
  const from = Math.max(0, length - limbsFor(bits) - 2 - NOISE_LIMBS);
  const whole = toWhole(space, z);
  const product = multiplyGaussians(
    space,
    shapeOf(space, choice, 0),
    whole,
    w === z ? whole : toWhole(space, w),
    from,
    length,
  );
  const noise = from > 0 ? LIMB_BITS * NOISE_LIMBS : NONE;
  return product && product.map(({ negative, limbs }) => makeBall(negative, limbs, 0, noise));
}

/** Returns the parts of z·w by Gauss's three products, which need half the memory of one transform but more time. */
function multiplyInThree(space: Workspace, z: Pair, w: Pair, bits: number): Ball[] {
  const { arena } = space;
  const precision = bits + 2 * LIMB_BITS;
  // Each number is freed as soon as it has served, since these are the longest of a run.
  const mark = arena.mark();
  const sum = add(space, z.re, z.im);
  let im = arena.keepOnly(mark, multiply(space, sum, w === z ? sum : add(space, w.re, w.im), precision));
  const reRe = multiply(space, z.re, w.re, precision);
  [im] = arena.keepOnly(mark, [subtract(space, im, reRe), reRe]);
  const imIm = multiply(space, z.im, w.im, precision);
  [im] = arena.keepOnly(mark, [subtract(space, im, imIm), reRe, imIm]);
  return [subtract(space, reRe, imIm), im];
}

function multiplyPairs(space: Workspace, z: Pair, w: Pair, bits: number): Ball[] {
  const lengths = [z.re, z.im, w.re, w.im].map(({ limbs }) => limbs.length);
  if (Math.min(...lengths) >= Math.max(THRESHOLDS.gaussianLimbs, Math.max(...lengths) / 4)) {
    return multiplyInOneTransform(space, z, w, bits) ?? multiplyInThree(space, z, w, bits);
  }
  const parts = [[z.re, bits] as const, [z.im, bits] as const];
  const [reRe, imRe] = multiplyEach(space, w.re, parts);
  const [reIm, imIm] = multiplyEach(space, w.im, parts);
  return [subtract(space, reRe, imIm, bits), add(space, reIm, imRe, bits)];
}

/** Returns the tangent of a sum, by (42). The pair stays exact for as long as it is shorter than `bits`. */
export function addAngles(space: Workspace, left: Pair, right: Pair, bits: number): Pair {
  const z = cutPair(left, bits);
  const w = right === left ? z : cutPair(right, bits);
  if (z.im.limbs.length === 0 && !z.re.negative) return { ...w, error: addBounds(z.error, w.error) };
  const [re, im] = space.arena.scope(() => multiplyPairs(space, z, w, bits));
  return cutPair({ re, im, error: addBounds(z.error, w.error) }, bits);
}

/** This is how far `multiplyAngle` has come: the pair for so many leading bits of the multiplier. */
export interface PartialMultiple {
  readonly pair: Pair;
  readonly doneBits: number;
}

/** A long multiplication of an angle tells this of each doubling, and goes on from what it recalls. */
export interface DoublingRecord {
  recall(): PartialMultiple | undefined;
  keep(partial: PartialMultiple, share: number): void;
}

/** Returns tan(n·x) from tan x, by (45) and (42). Each doubling loses one bit of precision. */
export function multiplyAngle(
  space: Workspace,
  z: Pair,
  n: bigint,
  bits: number,
  record?: DoublingRecord,
): Pair {
  if (n <= 0n) return n === 0n ? ZERO_ANGLE : multiplyAngle(space, negateAngle(z), -n, bits, record);
  const binary = n.toString(2);
  // A doubling costs as much as the pair is long, and that doubles until it is cut.
  const firstBits = Math.max(1, magnitude(z.re) - LIMB_BITS * Math.min(z.re.exponent, z.im.exponent));
  const costs = Array.from(binary, (_, i) => Math.min(bits, firstBits * 2 ** i));
  const total = costs.reduce((sum, cost) => sum + cost);
  const mark = space.arena.mark();
  const start = record?.recall() ?? { pair: z, doneBits: 1 };
  let result = start.pair;
  let spent = costs.slice(0, start.doneBits).reduce((sum, cost) => sum + cost);
  for (let i = start.doneBits; i < binary.length; i++) {
    result = addAngles(space, result, result, bits);
    if (binary[i] === '1') result = addAngles(space, result, z, bits);
    space.arena.keepOnly(mark, result);
    spent += costs[i];
    record?.keep({ pair: result, doneBits: i + 1 }, spent / total);
  }
  return result;
}
