// This file has one step of the paper's iteration, and its error bound. With θ = 2^(k−1)·σ, equations (33) and (38) are
// both θ ← θ + h, where the correction h is half of the residual 1 − tan θ. They differ only in how they get tan θ.
//
// For θ = π/4 + e in (0, 2), tan e = (tan θ − 1)/(tan θ + 1) = −h/(1 − h). So h proves how far θ is from π/4, with no
// known π. After the step the error is e + h = h − arctan(h/(1 − h)), which is about −h²: the digits double.
//
// Every size and error here is a `Bound`, which is a logarithm to base 2. So `size > -2` means that |h| may be above
// 1/4, and `2 * size + 1` is 2h².
import { type Ball, magnitude, toNumber, upperBound, widen } from '../arithmetic/ball';
import { addBounds, type Bound } from '../arithmetic/bound';
import type { Pair } from '../arithmetic/gaussian';
import { divide } from '../arithmetic/newton';
import { add, scale, subtract } from '../arithmetic/ball-sum';
import type { Workspace } from '../arithmetic/workspace';
import { RunError } from '../errors';

/** An iterate is an angle and its tangent. */
export interface Iterate {
  readonly theta: Ball;
  readonly tangent: Pair;
}

/**
 * This is the bound 2¹, which serves while |h| > 1/4. Any θ that the iteration meets is within 2 of π/4, since it
 * starts within 1/2 of it (`MAX_OFFSET` in core/formula/configuration).
 */
const FAR: Bound = 1;

/**
 * Bounds |h| = |re − im|/|2re| with no division. Halving takes 1 off the logarithm, less 0.01 for the rounding of the
 * sizes.
 */
export function correctionSize(space: Workspace, { re, im }: Pair): Bound {
  return space.arena.scope(() => magnitude(subtract(space, re, im))) - magnitude(re) - 0.99;
}

/** Bounds |θ − π/4| for the midpoint of θ: |e| ≤ |h|/(1 − |h|) ≤ 4|h|/3 while |h| ≤ 1/4, and log₂(4/3) < 0.42. */
export function errorOf(space: Workspace, { theta, tangent }: Iterate): Bound {
  const size = correctionSize(space, tangent);
  return size > -2 ? FAR : addBounds(size + 0.42, addBounds(tangent.error, theta.radius));
}

export interface Correction {
  readonly h: Ball;
  /** This bounds the distance from π/4 that is left after the true h is added to the true θ. */
  readonly error: Bound;
}

/**
 * Returns h and the error that it leaves. With u = h/(1 − h), that error is (h − u) + (u − arctan u), so its size is at
 * most h²/(1 − h) + |u|³/3. While |h| ≤ 1/4, 1/(1 − h) ≤ 4/3, so that is at most (4/3 + 16/81)·h², which is below 2h².
 * The pair's angle may differ from θ by `tangent.error`. The step keeps that difference, so it is added.
 */
export function correctionOf(space: Workspace, { theta, tangent }: Iterate, bits: number): Correction {
  const angle = toNumber(theta);
  if (!(angle > 0 && angle < 2))
    throw new RunError('The iteration has left the range in which it converges.');
  const { re, im } = tangent;
  const h = space.arena.scope(() => {
    const difference = subtract(space, re, im, bits + 64);
    const known = magnitude(re) - magnitude(difference);
    // With m bits known, only the first m bits of h can be right, and only `bits` − m of them are wanted.
    return scale(
      space,
      divide(space, difference, re, Math.ceil(Math.max(0, Math.min(known, bits - known))) + 32),
      -1,
    );
  });
  const size = upperBound(h);
  return { h, error: size > -2 ? FAR : addBounds(2 * size + 1, tangent.error) };
}

/** Returns θ + h, in a ball that holds π/4. */
export function improve(space: Workspace, iterate: Iterate, bits: number): Ball {
  return space.arena.scope(() => {
    const { h, error } = correctionOf(space, iterate, bits);
    return widen(add(space, iterate.theta, h), error);
  });
}
