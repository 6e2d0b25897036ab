// This file finds the tangent of a fraction of an angle, from (42) and (45) alone. It is Newton's iteration for a root
// of a Gaussian number.
import { fromBigInt, magnitude } from '../arithmetic/ball';
import { addBounds, type Bound, NONE, SLACK } from '../arithmetic/bound';
import { RunError } from '../errors';
import { addAngles, makePair, multiplyAngle, negateAngle, type Pair } from '../arithmetic/gaussian';
import { multiply } from '../arithmetic/ball-product';
import type { Workspace } from '../arithmetic/workspace';
import { entryOf, pairOf, recordIn } from './kept-pairs';
import { type Ledger, remember, section } from './ledger';

/** These bits cover the rounding of one step. */
const GUARD_BITS = 32;

/**
 * Returns tan(x/n) to within about 2^−bits, from tan x. `guess` gives that tangent to the few bits that it is asked
 * for, which chooses among the n roots.
 *
 * For a guess y, let t = tan(x − n·y). Then x/n = y + arctan(t)/n, and a step takes y + arctan(t/n) in its place. The two
 * differ by less than |t|³/n, so each step triples the bits.
 */
export function divideAngle(
  space: Workspace,
  whole: Pair,
  n: bigint,
  bits: number,
  guess: (bits: number) => Pair,
  ledger: Ledger,
): Pair {
  const divisor = fromBigInt(n);
  const divisorBits = Math.ceil(magnitude(divisor));
  if (bits <= divisorBits + 4 * GUARD_BITS) return guess(bits);
  return space.arena.scope(() => {
    const roughBits = Math.ceil((bits + 2 * divisorBits) / 3) + GUARD_BITS;
    const before = section(ledger, 'rough', 0, 1 / 3);
    const rough = pairOf(
      remember(space, before, () => entryOf(divideAngle(space, whole, n, roughBits, guess, before), 0)),
    );
    // Within a quarter turn of x, n·y belongs to the same root.
    if (!(rough.error + divisorBits < -2)) throw new RunError('A tangent has lost all precision.');
    const y = { ...rough, error: NONE };
    const precision = bits + GUARD_BITS;
    const multiple = multiplyAngle(space, y, n, precision, recordIn(section(ledger, 'multiple', 1 / 3, 1)));
    const rest = addAngles(space, whole, negateAngle(multiple), precision);
    const size: Bound = magnitude(rest.im) - magnitude(rest.re) + 2 * SLACK;
    const error = addBounds(rest.error, 3 * size) - magnitude(divisor) + 2 * SLACK;
    return addAngles(space, y, makePair(multiply(space, rest.re, divisor), rest.im, error), bits);
  });
}
