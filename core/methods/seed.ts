// This file starts the iteration from digits that are said to be π's. It trusts them only as far as the residual proves
// them.
import { fromNumber, upperBound } from '../arithmetic/ball';
import { addAngles } from '../arithmetic/gaussian';
import { certainDigits, digitsWithin, fromDigits, type Radix } from '../arithmetic/radix';
import { add, scale, subtract } from '../arithmetic/ball-sum';
import type { Workspace } from '../arithmetic/workspace';
import type { Ledger } from '../series/ledger';
import { hasPieces, leadingPiece } from '../series/long-tangent';
import { formatCount } from '../text';
import type { Constants } from './constants';
import type { Observer } from './observer';
import { correctionSize, errorOf, improve, type Iterate } from './residual';

/** A seed is those digits after "3.", in ASCII. */
export interface Seed {
  readonly base: Radix;
  readonly digits: Uint8Array;
}

export const seedBits = ({ base, digits }: Seed): number => Math.ceil(digits.length * Math.log2(base));

/**
 * Returns how many of the seed's digits are right. One more step encloses π to twice the digits, which shows where they
 * part.
 */
function countProven(space: Workspace, start: Iterate, { base, digits }: Seed, bits: number): number {
  const most = Math.min(digits.length, digitsWithin(errorOf(space, start), base)) + 20;
  const proven = space.arena.scope(() =>
    certainDigits(space, scale(space, improve(space, start, bits), 2), most, base),
  );
  const firstDoubt = digits.findIndex((digit, i) => digit !== proven[i]);
  return firstDoubt < 0 ? digits.length : firstDoubt;
}

interface Approach {
  readonly start: Iterate;
  /** θ has the seed's bits to so many places. It is Infinity once the seed has proved wrong. */
  readonly taken: number;
}

function recallApproach(ledger: Ledger): Approach | undefined {
  const entry = ledger.recall('');
  if (!entry) return undefined;
  const [theta, re, im] = entry.balls;
  const [error, taken] = entry.numbers;
  return { start: { theta, tangent: { re, im, error } }, taken };
}

/** Moves θ from C to the seed, piece by piece, and stops where the residual shows that the seed is wrong. */
export function startFromSeed(
  space: Workspace,
  { c, alpha }: Constants,
  given: Seed,
  bits: number,
  observer: Observer,
  ledger: Ledger,
  onPiece?: (reached: Iterate) => void,
): Iterate {
  const seed = { ...given, digits: given.digits.subarray(0, digitsWithin(48 - bits, given.base)) };
  const length = Math.min(bits, seedBits(seed) + 16);
  const mark = space.arena.mark();
  let { start, taken } = recallApproach(ledger) ?? { start: { theta: c, tangent: alpha }, taken: 0 };
  let rest = space.arena.scope(() => {
    const pi = add(space, fromNumber(3), fromDigits(space, seed.digits, seed.base, length + 8));
    return subtract(space, scale(space, pi, -2), start.theta);
  });
  while (taken < Infinity && hasPieces(rest, length)) {
    const { angle, pair } = leadingPiece(space, rest, length, bits, ledger);
    start = { theta: add(space, start.theta, angle), tangent: addAngles(space, start.tangent, pair, bits) };
    rest = subtract(space, rest, angle);
    space.arena.keepOnly(mark, [start, rest]);
    const { theta, tangent } = start;
    const places = Math.min(length, -upperBound(rest));
    // Once the seed has proved wrong, none of its later bits are wanted.
    taken = correctionSize(space, tangent) > 2 - places ? Infinity : places;
    onPiece?.(start);
    ledger.keep('', { balls: [theta, tangent.re, tangent.im], numbers: [tangent.error, taken] });
  }
  const proven = countProven(space, start, seed, bits);
  const count = formatCount(seed.digits.length);
  const digits =
    seed.digits.length < given.digits.length
      ? `first ${count} digits, all that this run needs`
      : `${count} digits`;
  observer.notice(
    `The residual proves ${formatCount(proven)} of the seed’s ${digits}. The iteration goes on from those.`,
  );
  return start;
}
