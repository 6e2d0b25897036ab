import { add, type Ball, truncate, upperBound } from '../arithmetic/ball';
import { addAngles } from '../arithmetic/gaussian';
import type { Term } from '../machin/numbers/term';
import type { Ledger } from '../series/ledger';
import { shortTangent } from '../series/tangent';
import { findConstants, sumCost } from './constants';
import { doubleDigits, type Move } from './doubling';
import type { Observer } from './observer';
import { improve, type Iterate } from './residual';
import { type Seed, startFromSeed } from './seed';

/**
 * Equation (38). C − θ is minus the sum of the corrections so far, so (42) gives its tangent from theirs, and
 * only the newest needs the series (29). Cut to the bits that it can have right, that one is short.
 */
function correct(current: Iterate, bits: number): Move {
  const { h } = improve(current, bits);
  // A multiple of 16 bits makes the square a whole number of limbs.
  const correction = truncate(h, 16 * Math.max(1, Math.ceil((2 - 2 * upperBound(h)) / 16)));
  const { pair, terms } = shortTangent(correction, bits);
  return {
    next: { theta: add(current.theta, correction), tangent: addAngles(current.tangent, pair, bits) },
    terms,
  };
}

export function tangentFast(
  terms: readonly Term[],
  seed: Seed | null,
  bits: number,
  observer: Observer,
  ledger: Ledger,
): Ball {
  const start = (part: Ledger): Iterate => {
    const constants = findConstants(terms, bits, observer, part);
    if (!seed) return { theta: constants.c, tangent: constants.alpha };
    observer.phase('tangents');
    return startFromSeed(constants, seed, bits, observer);
  };
  const startShare = sumCost(terms) / (sumCost(terms) + 5);
  return doubleDigits(
    { phase: 'tangents', startShare, start, move: (current) => correct(current, bits) },
    bits,
    observer,
    ledger,
  );
}
