// This file computes the paper's equation (38) for long runs. Each step adds to θ the h of residual.ts.
//
// The paper sums the series (29) afresh at δ = C − θ. But δ is minus the sum of the corrections so far, so (42) gives
// its tangent from theirs, and only the newest correction needs the series. Cut to the bits that it can have right,
// that one is short, and its series is cheap. docs/method.md has the whole argument.
//
// This is the bit-burst scheme of R. P. Brent and P. Zimmermann, Modern Computer Arithmetic (2010), section 4.9.
import { type Ball, upperBound, ZERO } from '../arithmetic/ball';
import { addBounds } from '../arithmetic/bound';
import { addAngles } from '../arithmetic/gaussian';
import { add, scale, truncate } from '../arithmetic/ball-sum';
import { THRESHOLDS } from '../arithmetic/thresholds';
import type { Workspace } from '../arithmetic/workspace';
import type { Term } from '../formula/numbers/term';
import { type Ledger, subrange } from '../series/ledger';
import { shortTangent } from '../series/tangent';
import { type Doubling, doubleDigits, type Move, type OnStep } from './doubling';
import type { Observer } from './observer';
import { correctionOf, errorOf, type Iterate } from './residual';
import { type Seed, startFromSeed } from './seed';

/** Two limbs more than a step needs keep its rounding far below the error that it leaves. */
const GUARD_BITS = 64;
/** Below so many bits, a tangent costs the same however few it settles. */
const FIRST_GOAL_BITS = 32;
/** A first correction can be large, and is not cut shorter than this. */
const FEWEST_PLACES = 16;

/** The last step, which needs no tangent, starts from half of the bits and 8 to spare. */
const bitsBeforeLastStep = (bits: number): number => Math.ceil(bits / 2) + 8;

/**
 * Returns the bits that will be known after the next move, which is `stepsPerTangent` steps and one tangent at full
 * precision. Steps that are left over join the last move, whose series is the shortest.
 */
function goal(known: number, bits: number): number {
  const { stepsPerTangent } = THRESHOLDS;
  // A last step that gains under a quarter, log₂ 1.25 = 0.32, is cheaper than a tangent of its own.
  const stepsLeft = Math.max(1, Math.ceil(Math.log2(bitsBeforeLastStep(bits) / Math.max(1, known)) - 0.32));
  let steps = stepsPerTangent;
  while (Math.max(1, known) * 2 ** steps < FIRST_GOAL_BITS) steps += stepsPerTangent;
  return steps + stepsPerTangent > stepsLeft ? bitsBeforeLastStep(bits) : Math.max(1, known) * 2 ** steps;
}

/** Returns where to cut a correction: just after h² begins, since no later bit can be right. */
function placesWorthKeeping(h: Ball, most: number): number {
  return Math.max(FEWEST_PLACES, Math.ceil(Math.min(2 - 2 * upperBound(h), most)));
}

/**
 * Takes steps of (38) until the next goal is reached, and returns the sum of their corrections. A step needs tan θ only
 * to twice the bits that it starts from, so these steps cost little beside the one tangent at full precision that
 * follows.
 */
function sumCorrections(
  space: Workspace,
  start: Iterate,
  startKnown: number,
  bits: number,
  onStep: OnStep,
): Ball {
  const target = goal(startKnown, bits);
  // Each step falls a few bits short of doubling. Only the last move must make that up, to within half its spare bits.
  // One step fewer would reach about half of the target, so 0.7 of it tells the two counts apart.
  const enough = target === bitsBeforeLastStep(bits) ? target - 4 : 0.7 * target;
  const mark = space.arena.mark();
  let sum = ZERO;
  let terms = 0;
  for (let known = startKnown; known < enough;) {
    const precision = Math.min(2 * Math.max(0, known), bitsBeforeLastStep(bits)) + GUARD_BITS;
    const ofSum = shortTangent(space, sum, precision);
    const current = {
      theta: add(space, start.theta, sum, GUARD_BITS),
      tangent: addAngles(space, ofSum.pair, start.tangent, precision),
    };
    const { h, error } = correctionOf(space, current, precision);
    const places = placesWorthKeeping(h, Math.min(precision - GUARD_BITS / 2, bitsBeforeLastStep(bits)));
    sum = add(space, sum, truncate(space, h, places));
    // The new error is that of an exact step, that of the computed h, and what was cut from h.
    const distance = addBounds(addBounds(error, h.radius), -places);
    terms += ofSum.terms;
    onStep(add(space, start.theta, sum), addBounds(distance, start.theta.radius), terms);
    known = -distance;
    space.arena.keepOnly(mark, sum);
  }
  return sum;
}

/** Corrects θ, and then brings tan θ up to date at full precision, by (29) and (42). */
function move(
  space: Workspace,
  current: Iterate,
  known: number,
  bits: number,
  onStep: OnStep,
  ledger: Ledger,
): Move {
  const correction = sumCorrections(space, current, known, bits, onStep);
  // The products after the sums cost about as much as three levels of their tree.
  const levels = Math.max(0, Math.log2(bits / Math.max(1, known)) - 2);
  const { pair, terms } = shortTangent(
    space,
    correction,
    bits,
    subrange(ledger, 0, levels / (levels + 3)).progress,
  );
  ledger.progress((levels + 1.5) / (levels + 3));
  return {
    next: {
      theta: add(space, current.theta, correction),
      tangent: addAngles(space, current.tangent, pair, bits),
    },
    terms,
  };
}

/** Returns a ball that holds π. */
export function tangentFast(
  space: Workspace,
  terms: readonly Term[],
  seed: Seed | null,
  bits: number,
  observer: Observer,
  ledger: Ledger,
): Ball {
  const start: Doubling['start'] = seed
    ? (constants, part) =>
        startFromSeed(space, constants, seed, bits, observer, part, (reached) => {
          const value = (): Ball => scale(space, reached.theta, 2);
          observer.approximation({ step: 1, terms: 0, error: errorOf(space, reached) + 2, value });
        })
    : undefined;
  return doubleDigits(
    space,
    { method: 'fast', phase: 'tangents', goal, move, start },
    terms,
    bits,
    observer,
    ledger,
  );
}
