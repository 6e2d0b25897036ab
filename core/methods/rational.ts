// This file has the rational method of the paper's section 5. It carries the formula on, term by term, so every tangent
// is rational. Each step adds arctan(1/B) to θ, and B doubles in length each time.
import { type Ball, midpoint, negate, ONE } from '../arithmetic/ball';
import { addAngles, cutPair, makePair, type Pair } from '../arithmetic/gaussian';
import { divide } from '../arithmetic/newton';
import { add, scale, subtract, truncate } from '../arithmetic/ball-sum';
import type { Workspace } from '../arithmetic/workspace';
import type { Term } from '../formula/numbers/term';
import { eulerArctangent } from '../series/arctangent';
import { type Ledger, subrange } from '../series/ledger';
import { doubleDigits, type Move, type OnStep } from './doubling';
import type { Observer } from './observer';
import { errorOf, type Iterate } from './residual';

/**
 * Returns B = ⌊cot(π/4 − θ)⌋, as in (19). Adding 2^−48 keeps a whole cotangent, where the formula ends, from rounding
 * down.
 */
function nextDenominator(space: Workspace, tangent: Pair, known: number): Ball {
  const length = Math.max(0, Math.ceil(known)) + 64;
  const { re, im } = cutPair(tangent, 2 * length);
  return space.arena.scope(() => {
    const quotient = divide(space, add(space, re, im, length), subtract(space, re, im), length);
    const cotangent = add(space, midpoint(quotient), scale(space, ONE, -48));
    const whole = truncate(space, cotangent, 0);
    return cotangent.negative ? subtract(space, whole, ONE) : whole;
  });
}

function move(
  space: Workspace,
  { theta, tangent }: Iterate,
  known: number,
  bits: number,
  onStep: OnStep,
  ledger: Ledger,
): Move {
  const b = nextDenominator(space, tangent, known);
  // The arctangent takes about 93% of a move's time.
  const { angle, terms } = eulerArctangent(
    space,
    ONE,
    b.negative ? negate(b) : b,
    bits,
    subrange(ledger, 0, 0.93),
  );
  const next = {
    theta: (b.negative ? subtract : add)(space, theta, angle),
    tangent: addAngles(space, tangent, makePair(b, ONE), bits),
  };
  onStep(() => next.theta, errorOf(space, next), terms);
  return { next, terms };
}

export function rational(
  space: Workspace,
  terms: readonly Term[],
  bits: number,
  observer: Observer,
  ledger: Ledger,
): Ball {
  const goal = (known: number): number => 2 * known;
  return doubleDigits(
    space,
    { method: 'rational', phase: 'series', goal, move },
    terms,
    bits,
    observer,
    ledger,
  );
}
