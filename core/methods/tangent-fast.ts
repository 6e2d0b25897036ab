// This file computes the paper's equation (38) for long runs. Each step adds to θ the h of residual.ts.
//
// The paper sums the series (29) afresh at δ = C − θ. But δ is minus the sum of the corrections so far, so (42) gives
// its tangent from theirs, and only the newest correction needs the series. Rounded to the bits that it can have
// right, that one is short, and its series is cheap. docs/method.md has the whole argument.
//
// This is the bit-burst scheme of R. P. Brent and P. Zimmermann, Modern Computer Arithmetic (2010), section 4.9.
import { type Ball, upperBound, ZERO } from '../arithmetic/ball';
import { addBounds, type Bound } from '../arithmetic/bound';
import { addAngles } from '../arithmetic/gaussian';
import { add, scale, subtract, truncate } from '../arithmetic/ball-sum';
import { THRESHOLDS } from '../arithmetic/thresholds';
import type { Workspace } from '../arithmetic/workspace';
import type { Term } from '../formula/numbers/term';
import { type Ledger, subrange } from '../series/ledger';
import { nearestUnitFraction, shortTangent, suitsUnitFraction, unitFractionTangent } from '../series/tangent';
import { type Doubling, doubleDigits, type OnStep } from './doubling';
import type { Observer } from './observer';
import { type Correction, correctionOf, errorOf, type Iterate } from './residual';
import { type Seed, startFromSeed } from './seed';

/** Two limbs more than a step needs keep its rounding far below the error that it leaves. */
const GUARD_BITS = 64;
/** Below so many bits, a tangent costs the same however few it settles. */
const FIRST_GOAL_BITS = 32;
/** A first correction can be large, and is not cut shorter than this. */
const FEWEST_PLACES = 16;

/** The last step, which needs no tangent, starts from half of the bits and 8 to spare. */
const bitsBeforeLastStep = (bits: number): number => Math.ceil(bits / 2) + 8;

/** Returns the steps before the last. One that gains under a quarter, log₂ 1.25 = 0.32, joins the step before it. */
function stepsLeft(known: number, bits: number): number {
  return Math.max(1, Math.ceil(Math.log2(bitsBeforeLastStep(bits) / Math.max(1, known)) - 0.32));
}

/**
 * Returns the bits that will be known after the next move, which is `stepsPerTangent` steps and one tangent at full
 * precision. Steps that are left over join the last move, whose series is the shortest.
 */
function goal(known: number, bits: number): number {
  const { stepsPerTangent } = THRESHOLDS;
  let steps = stepsPerTangent;
  while (Math.max(1, known) * 2 ** steps < FIRST_GOAL_BITS) steps += stepsPerTangent;
  const isLast = steps + stepsPerTangent > stepsLeft(known, bits);
  return isLast ? bitsBeforeLastStep(bits) : Math.max(1, known) * 2 ** steps;
}

/** Says whether the next step is rounded to a unit fraction. One more is, if that leaves no step over. */
function isRounded(known: number, bits: number): boolean {
  const isSpare = stepsLeft(known, bits) % THRESHOLDS.stepsPerTangent > 0;
  return suitsUnitFraction(known, bits) || (isSpare && suitsUnitFraction(known / 2, bits));
}

/** Returns where to cut a correction: just after h² begins, since no later bit can be right. */
function placesWorthKeeping(h: Ball, most: number): number {
  return Math.max(FEWEST_PLACES, Math.ceil(Math.min(2 - 2 * upperBound(h), most)));
}

/** Bounds the distance from π/4 after a step that adds `rounded` in the place of h. */
function errorAfter(space: Workspace, { h, error }: Correction, rounded: Ball): Bound {
  return addBounds(error, upperBound(subtract(space, h, rounded)));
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
    const cut = truncate(space, h, places);
    sum = add(space, sum, cut);
    const distance = errorAfter(space, { h, error }, cut);
    terms += ofSum.terms;
    onStep(() => add(space, start.theta, sum), addBounds(distance, start.theta.radius), terms);
    known = -distance;
    space.arena.keepOnly(mark, sum);
  }
  return sum;
}

/** The product by (42) takes about a seventh of a move. */
const SERIES_SHARE = 6 / 7;

/** Takes one step of (38), with h rounded to a unit fraction. That moves h by about h²/2 at most, where it cannot be right. */
const roundedMove: Doubling['move'] = (space, current, known, bits, onStep, ledger) => {
  const { theta } = current;
  const precision = 2 * known + GUARD_BITS;
  const correction = correctionOf(space, current, precision);
  const { b, angle } = nearestUnitFraction(space, correction.h, precision);
  const distance = errorAfter(space, correction, angle);
  onStep(() => add(space, theta, angle), addBounds(distance, theta.radius), 0);
  const { pair, terms } = unitFractionTangent(space, b, bits, subrange(ledger, 0, SERIES_SHARE));
  return { next: { theta, tangent: addAngles(space, current.tangent, pair, bits) }, denominator: b, terms };
};

/** Takes steps of (38) with each h cut to a binary fraction, and sums the series at full precision once for them all. */
const cutMove: Doubling['move'] = (space, current, known, bits, onStep, ledger) => {
  const correction = sumCorrections(space, current, known, bits, onStep);
  const { pair, terms } = shortTangent(space, correction, bits, subrange(ledger, 0, SERIES_SHARE));
  const tangent = addAngles(space, current.tangent, pair, bits);
  return { next: { theta: add(space, current.theta, correction), tangent }, terms };
};

/** Returns the moves for a run of `fullBits`. Its opening steps, at a lower precision, are then the same steps. */
function movesFor(fullBits: number): Pick<Doubling, 'goal' | 'move'> {
  return {
    goal: (known, bits) => (isRounded(known, fullBits) ? 2 * known : goal(known, bits)),
    move: (space, current, known, ...rest) =>
      (isRounded(known, fullBits) ? roundedMove : cutMove)(space, current, known, ...rest),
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
    { method: 'fast', phase: 'tangents', ...movesFor(bits), start },
    terms,
    bits,
    observer,
    ledger,
  );
}
