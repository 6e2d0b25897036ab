// This file computes equation (38) as the paper's listings run it. Each iteration sums (29) afresh at δ = C − θ, one
// term at a time, until the digits have doubled.
import {
  type Ball,
  fromNumber,
  magnitude,
  midpoint,
  negate,
  ONE,
  trim,
  upperBound,
  widen,
} from '../arithmetic/ball';
import { addBounds, type Bound, NONE } from '../arithmetic/bound';
import { addAngles, makePair, negateAngle } from '../arithmetic/gaussian';
import { multiply } from '../arithmetic/ball-product';
import { add, scale, subtract } from '../arithmetic/ball-sum';
import { withoutCounting } from '../arithmetic/work';
import type { Workspace } from '../arithmetic/workspace';
import type { Term } from '../formula/numbers/term';
import { type Ledger, NO_LEDGER, section } from '../series/ledger';
import { sineTermBound } from '../series/sine-leaf';
import { tangentFromSums } from '../series/tangent';
import { type Constants, sumTerms, tangentOfSum } from './constants';
import { type Observer, OPENING_BITS } from './observer';
import { errorOf, improve } from './residual';
import { type Seed, seedBits, startFromSeed } from './seed';

interface State extends Constants {
  /** This ball holds π/4, and its midpoint is θ. */
  readonly estimate: Ball;
  readonly step: number;
  readonly terms: number;
}

/** Two limbs more than a step needs keep its rounding far below the error that it leaves. */
const GUARD_BITS = 64;

/**
 * Returns the highest of the precisions bits, bits/2, bits/4, … that `known` bits can reach, so that no iteration is
 * wasted.
 */
function nextTarget(known: number, bits: number): number {
  if (known < 16) return 32;
  let target = bits;
  while (target > 2 * known - 3) target = Math.ceil(target / 2) + 4;
  return target;
}

/** Takes one step of (38), to `target` bits. After each term it tells the error that stopping there would leave. */
function takeStep(space: Workspace, state: State, target: number, observer: Observer, ledger: Ledger): State {
  const bits = target + GUARD_BITS;
  const step = state.step + 1;
  const theta = midpoint(state.estimate);
  const delta = subtract(space, state.c, theta, bits);
  const size = upperBound(delta);
  // This is −(2δ)². Each term of q is the one before times this ratio, over 2n(2n + 1).
  const ratio = negate(scale(space, multiply(space, delta, delta, bits), 2));
  const alpha = makePair(trim(state.alpha.re, bits), trim(state.alpha.im, bits), state.alpha.error);

  const mark = space.arena.mark();
  const saved = ledger.recall('');
  let [power, p, q, denominator] = saved?.balls ?? [ONE, ONE, ONE, ONE];
  const estimateWith = (rest: Bound): Ball => {
    const slack = rest + upperBound(denominator);
    const tau = tangentFromSums(space, delta, { p: widen(p, slack), q: widen(q, slack), denominator }, bits);
    return improve(space, { theta, tangent: addAngles(space, alpha, negateAngle(tau), bits) }, bits);
  };
  for (let terms = saved?.numbers[0] ?? 1; ; terms++) {
    const rest = sineTermBound(size, terms);
    if (rest < -target - 8) return { ...state, estimate: estimateWith(rest), step, terms };
    if (state.estimate.radius <= -4) {
      // Here θ = π/4 + e with |e| ≤ 1/16, and |δ| < 0.6. A whole step would leave under 2.5·e², by residual.ts.
      // Cutting (29) here moves q by under `rest` and p by under a quarter of that. That turns the angle δ by under
      // 2·|δ|·rest, and h moves by under twice that, which is 4·|δ|·rest.
      // The logarithms of 4 and 2.5 are 2 and under 1.33.
      const rounding = Math.max(Math.max(p.radius, q.radius) - magnitude(denominator), 1 - bits);
      const inherited = Math.max(rounding, delta.radius, alpha.error) + 4;
      const error = addBounds(addBounds(size + rest + 2, 2 * state.estimate.radius + 1.33), inherited);
      observer.approximation({
        step,
        terms,
        error: error + 2,
        value: () => scale(space, estimateWith(NONE), 2),
      });
    }
    ledger.keep('', { balls: [power, p, q, denominator], numbers: [terms] });
    ledger.progress(1 - (1 + Math.max(-1, rest / target)) ** 2);

    // One more term of (29) joins p and q, over their common denominator.
    const factor = fromNumber(2 * terms * (2 * terms + 1));
    power = multiply(space, power, ratio, Math.ceil(bits + rest));
    q = add(space, multiply(space, q, factor), power, bits);
    p = add(space, multiply(space, p, factor), scale(space, power, -2 * terms), bits);
    denominator = multiply(space, denominator, factor, bits);
    space.arena.keepOnly(mark, [power, p, q, denominator]);
  }
}

/** Takes the first step at a low precision, so that digits can be shown before C and α are known in full. */
function showFirstStep(space: Workspace, terms: readonly Term[], observer: Observer): void {
  const { sum } = sumTerms(space, terms, OPENING_BITS, NO_LEDGER);
  const pi = scale(
    space,
    improve(space, { theta: sum, tangent: tangentOfSum(space, terms, OPENING_BITS) }, OPENING_BITS),
    2,
  );
  observer.approximation({ step: 1, terms: 0, error: pi.radius, value: () => pi });
}

function start(
  space: Workspace,
  terms: readonly Term[],
  seed: Seed | null,
  bits: number,
  observer: Observer,
  ledger: Ledger,
): State {
  observer.phase('c');
  if (bits > OPENING_BITS) withoutCounting(space, () => showFirstStep(space, terms, observer));
  const { sum } = sumTerms(space, terms, bits + GUARD_BITS, section(ledger, 'c', 0, 0.5));
  observer.phase('alpha');
  const constants = {
    c: sum,
    alpha: tangentOfSum(space, terms, bits + GUARD_BITS, section(ledger, 'alpha', 0.5, 0.75)),
  };
  observer.phase('tangents');
  if (seed) {
    const first = startFromSeed(
      space,
      constants,
      seed,
      Math.min(bits, seedBits(seed) + GUARD_BITS),
      observer,
      section(ledger, 'seed', 0.75, 1),
    );
    return { ...constants, estimate: widen(first.theta, errorOf(space, first)), step: 0, terms: 0 };
  }
  // σ₁ = c makes the first tangent zero.
  const estimate = improve(space, { theta: constants.c, tangent: constants.alpha }, bits);
  return { ...constants, estimate, step: 1, terms: 0 };
}

function keepState(ledger: Ledger, { c, alpha, estimate, step, terms }: State): void {
  ledger.keep('', { balls: [c, alpha.re, alpha.im, estimate], numbers: [alpha.error, step, terms] });
}

function recallState(ledger: Ledger): State | undefined {
  const entry = ledger.recall('');
  if (!entry) return undefined;
  const [c, re, im, estimate] = entry.balls;
  const [error, step, terms] = entry.numbers;
  return { c, alpha: { re, im, error }, estimate, step, terms };
}

/** Returns a ball that holds π. The cost grows with the square of the size, and the constants take about 2% of it. */
export function tangentStepwise(
  space: Workspace,
  terms: readonly Term[],
  seed: Seed | null,
  bits: number,
  observer: Observer,
  ledger: Ledger,
): Ball {
  const mark = space.arena.mark();
  let state = recallState(ledger);
  if (!state)
    keepState(ledger, (state = start(space, terms, seed, bits, observer, section(ledger, 'start', 0, 0.02))));
  observer.phase('tangents');
  const progressAt = (known: number): number => 0.02 + 0.98 * Math.min(1, Math.max(0, known) / bits) ** 2;
  for (;;) {
    const pi = scale(space, state.estimate, 2);
    const known = -state.estimate.radius;
    observer.approximation({ step: state.step, terms: state.terms, error: pi.radius, value: () => pi });
    if (known >= bits) {
      if (state.terms > 0) observer.bitsPerTerm(bits / state.terms);
      return pi;
    }
    const target = nextTarget(known, bits);
    state = takeStep(
      space,
      state,
      target,
      observer,
      section(ledger, 'terms', progressAt(known), progressAt(target)),
    );
    space.arena.keepOnly(mark, state);
    keepState(ledger, state);
  }
}
