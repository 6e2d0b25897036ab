// Section 5 of the paper: the formula is carried on, term by term, so every tangent is rational.
import {
  add,
  type Ball,
  magnitude,
  midpoint,
  negate,
  ONE,
  scale,
  subtract,
  truncate,
} from '../arithmetic/ball';
import { addAngles, makePair, type Pair } from '../arithmetic/gaussian';
import { divide } from '../arithmetic/newton';
import type { Term } from '../machin/numbers/term';
import { eulerArctangent } from '../series/arctangent';
import type { Ledger } from '../series/ledger';
import { findConstants, sumCost } from './constants';
import { doubleDigits, type Move } from './doubling';
import type { Observer } from './observer';
import type { Iterate } from './residual';

/** The floor in (19): ⌊cot(π/4 − θ)⌋. The nudge keeps a whole cotangent, where the formula ends, from rounding down. */
function nextDenominator({ re, im }: Pair): Ball {
  const difference = subtract(re, im);
  const length = Math.max(0, Math.ceil(magnitude(re) - magnitude(difference)));
  const cotangent = add(midpoint(divide(add(re, im, length + 64), difference, length + 64)), scale(ONE, -48));
  return cotangent.negative ? subtract(truncate(cotangent, 0), ONE) : truncate(cotangent, 0);
}

function addTerm({ theta, tangent }: Iterate, bits: number, ledger: Ledger): Move {
  const b = nextDenominator(tangent);
  const { angle, terms } = eulerArctangent(ONE, b.negative ? negate(b) : b, bits, ledger);
  const next = {
    theta: (b.negative ? subtract : add)(theta, angle),
    tangent: addAngles(tangent, makePair(b, ONE), bits),
  };
  return { next, terms };
}

export function rational(terms: readonly Term[], bits: number, observer: Observer, ledger: Ledger): Ball {
  const start = (part: Ledger): Iterate => {
    const { c, alpha } = findConstants(terms, bits, observer, part);
    return { theta: c, tangent: alpha };
  };
  const startShare = sumCost(terms) / (sumCost(terms) + 5);
  return doubleDigits(
    { phase: 'series', startShare, start, move: (current, part) => addTerm(current, bits, part) },
    bits,
    observer,
    ledger,
  );
}
