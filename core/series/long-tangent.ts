// This file takes a long angle apart into short ones, whose tangents are cheap. Each piece is the leading part of what
// is left. A later piece is longer, but also smaller, so its series needs fewer terms. This is the bit-burst scheme.
import { type Ball, magnitude, upperBound } from '../arithmetic/ball';
import { addBounds } from '../arithmetic/bound';
import { addAngles, multiplyAngle, type Pair, ZERO_ANGLE } from '../arithmetic/gaussian';
import { scale, subtract, truncate } from '../arithmetic/ball-sum';
import type { Workspace } from '../arithmetic/workspace';
import { pairOf, recordIn } from './kept-pairs';
import { type Ledger, NO_LEDGER, section } from './ledger';
import { nearestUnitFraction, shortTangent, suitsUnitFraction, unitFractionTangent } from './tangent';

/** A binary piece has four times as many places as it has leading zeros, and at least so many. */
const FEWEST_PLACES = 32;

/**
 * Returns the share of the work that is done, once the rest of an angle has so many leading zeros. A piece costs about
 * as much as its zeros have yet to double.
 */
function shareDone(zeros: number, bits: number): number {
  const doublings = Math.log2(bits / Math.min(bits, Math.max(1, zeros)));
  return 1 - (doublings / Math.log2(bits)) ** 2;
}

/** Returns the leading piece of `rest`, cut to at most so many places, and its tangent to so many bits. */
export function leadingPiece(
  space: Workspace,
  rest: Ball,
  mostPlaces: number,
  bits: number,
  ledger: Ledger,
): { angle: Ball; pair: Pair } {
  const zeros = -magnitude(rest);
  const partFor = (places: number): Ledger =>
    section(ledger, 'piece', shareDone(zeros, bits), shareDone(places, bits));
  if (suitsUnitFraction(zeros, bits)) {
    const { b, angle } = nearestUnitFraction(space, rest, bits);
    return { angle, pair: unitFractionTangent(space, b, bits, partFor(2 * zeros)).pair };
  }
  const places = Math.min(mostPlaces, Math.max(FEWEST_PLACES, Math.ceil(4 * zeros)));
  const angle = truncate(space, rest, places);
  return { angle, pair: shortTangent(space, angle, bits, partFor(places)).pair };
}

/** Says whether anything of `rest` is left within so many places. A bit of margin keeps each piece from being zero. */
export const hasPieces = (rest: Ball, places: number): boolean => magnitude(rest) > 1 - places;

/** Returns the tangent of any angle. It is halved to below 1, summed piece by piece, and doubled again by (45). */
export function longTangent(space: Workspace, angle: Ball, bits: number, ledger = NO_LEDGER): Pair {
  const halvings = Math.max(0, Math.ceil(upperBound(angle)));
  const precision = bits + halvings;
  return space.arena.scope(() => {
    const mark = space.arena.mark();
    const kept = ledger.recall('');
    let pair = kept ? pairOf(kept) : ZERO_ANGLE;
    let rest = kept ? kept.balls[2] : scale(space, angle, -halvings);
    while (hasPieces(rest, precision)) {
      const piece = leadingPiece(space, rest, precision, precision, ledger);
      pair = addAngles(space, pair, piece.pair, precision);
      rest = subtract(space, rest, piece.angle);
      space.arena.keepOnly(mark, [pair, rest]);
      ledger.keep('', { balls: [pair.re, pair.im, rest], numbers: [pair.error] });
    }
    const whole = { ...pair, error: addBounds(pair.error, upperBound(rest)) };
    const record = recordIn(section(ledger, 'doublings', 1, 1));
    return multiplyAngle(space, whole, 1n << BigInt(halvings), precision, record);
  });
}
