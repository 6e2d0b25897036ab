// This file computes the two constants of the iteration. A configuration is some terms of a Machin-like formula. Their
// sum is C, which is the paper's 2^(k−1)·c, and α = tan C.
import { type Ball, fromBigInt, magnitude, ZERO } from '../arithmetic/ball';
import { addAngles, makePair, multiplyAngle, type Pair, ZERO_ANGLE } from '../arithmetic/gaussian';
import { divide } from '../arithmetic/newton';
import { multiply } from '../arithmetic/ball-product';
import { add } from '../arithmetic/ball-sum';
import type { Workspace } from '../arithmetic/workspace';
import type { Term } from '../formula/numbers/term';
import { arctangent, type OnRest } from '../series/arctangent';
import { divideAngle } from '../series/divide-angle';
import { entryOf, pairOf, recordIn } from '../series/kept-pairs';
import { type LedgerEntry, type Ledger, NO_LEDGER, section, subrange } from '../series/ledger';
import { longTangent } from '../series/long-tangent';
import { alphaCost, doublingCost, seriesIsCheaper, type TermSize, termCost } from './cost';

export interface Constants {
  readonly c: Ball;
  readonly alpha: Pair;
}

const lengthOf = (value: bigint): number => 4 * value.toString(16).length;

const sizeOfWhole = (value: bigint): number => magnitude(fromBigInt(value));

export function sizeOf({ coefficient, argument }: Term): TermSize {
  const [numerator, denominator] = [sizeOfWhole(argument.num), sizeOfWhole(argument.den)];
  return {
    numerator,
    denominator,
    multiplier: sizeOfWhole(coefficient.num),
    divisor: coefficient.den === 1n ? 0 : sizeOfWhole(coefficient.den),
  };
}

/** Returns the value of one term, and how many terms of (30) it took. */
function sumTerm(
  space: Workspace,
  { coefficient, argument }: Term,
  bits: number,
  ledger: Ledger,
  onRest?: OnRest,
): LedgerEntry {
  const precision = bits + lengthOf(coefficient.num);
  const factor = sizeOfWhole(coefficient.num) - sizeOfWhole(coefficient.den) + 1;
  const series = arctangent(
    space,
    argument.num,
    argument.den,
    precision,
    ledger,
    onRest && ((count, rest) => onRest(count, rest + factor)),
  );
  const whole = multiply(space, series.angle, fromBigInt(coefficient.num));
  const value = coefficient.den === 1n ? whole : divide(space, whole, fromBigInt(coefficient.den), precision);
  return { balls: [value], numbers: [series.terms] };
}

/** The ledger keeps the sum of the terms so far under this key. */
const SO_FAR = 'sum.';

/** Returns C, by (39) and (40) for any terms. The slowest series comes last, and `onRest` follows it. */
export function sumTerms(
  space: Workspace,
  terms: readonly Term[],
  bits: number,
  ledger: Ledger,
  onRest?: OnRest,
): { sum: Ball; count: number } {
  const { arena } = space;
  const sizes = terms.map(sizeOf);
  const costs = sizes.map((size) => termCost(size, bits));
  const total = costs.reduce((all, cost) => all + cost, 0);
  // A checkpoint depends on this order, so it must not follow the costs, which are only fitted.
  const gainOf = (index: number): number => sizes[index].denominator - sizes[index].numerator;
  const order = [...terms.keys()].sort((a, b) => gainOf(b) - gainOf(a));
  const mark = arena.mark();
  const kept = ledger.recall(SO_FAR);
  let [sum] = kept?.balls ?? [ZERO];
  let [count, done] = kept?.numbers ?? [0, 0];
  let share = 0;
  order.forEach((index, turn) => {
    const part = section(ledger, String(index), share, (share += costs[index] / total));
    if (turn < done) return;
    const before = count;
    const last: OnRest | undefined =
      onRest && turn === terms.length - 1 ? (leading, rest) => onRest(before + leading, rest) : undefined;
    // A checkpoint of format 1 has each finished term apart.
    const { balls, numbers } =
      part.recall('') ?? arena.scope(() => sumTerm(space, terms[index], bits, part, last));
    sum = arena.keepOnly(mark, add(space, sum, balls[0]));
    count += numbers[0];
    part.progress(1);
    ledger.keep(SO_FAR, { balls: [sum], numbers: [count, ++done] }, [`${index}/`]);
  });
  return { sum, count };
}

/** Returns the tangent of one term, by (45) and (42). A fractional coefficient makes it irrational. */
function tangentOfTerm(space: Workspace, term: Term, bits: number, ledger: Ledger): Pair {
  const { coefficient, argument } = term;
  const base = makePair(fromBigInt(argument.den), fromBigInt(argument.num));
  const multiple = (part: Ledger): Pair =>
    multiplyAngle(space, base, coefficient.num, bits + 2 * lengthOf(coefficient.num), recordIn(part));
  if (coefficient.den === 1n) return multiple(ledger);
  const bySeries = (precision: number): Pair => tangentBySeries(space, [term], precision, NO_LEDGER);
  const share = doublingCost({ ...sizeOf(term), divisor: 0 }, bits) / doublingCost(sizeOf(term), bits);
  return space.arena.scope(() => {
    const whole = multiple(subrange(ledger, 0, share));
    return divideAngle(space, whole, coefficient.den, bits, bySeries, section(ledger, 'root', share, 1));
  });
}

/** Sums the terms, and takes the tangent of that angle by (29). The cost does not grow with the coefficients. */
function tangentBySeries(space: Workspace, terms: readonly Term[], bits: number, ledger: Ledger): Pair {
  return space.arena.scope(() => {
    const { sum } = sumTerms(space, terms, bits, section(ledger, 'sum', 0, 1 / 8));
    return longTangent(space, sum, bits, section(ledger, 'tangent', 1 / 8, 1));
  });
}

/** Returns α, the tangent of the sum of the terms. */
export function tangentOfSum(
  space: Workspace,
  terms: readonly Term[],
  bits: number,
  ledger = NO_LEDGER,
): Pair {
  const sizes = terms.map(sizeOf);
  const bySeries = seriesIsCheaper(sizes, bits)
    ? terms.filter(({ coefficient }) => coefficient.den !== 1n)
    : [];
  const parts = terms
    .filter((term) => !bySeries.includes(term))
    .map((term) => ({
      cost: doublingCost(sizeOf(term), bits),
      tangent: (part: Ledger) => tangentOfTerm(space, term, bits, part),
    }));
  if (bySeries.length > 0) {
    const cost = alphaCost(bySeries.map(sizeOf), bits);
    parts.unshift({ cost, tangent: (part) => tangentBySeries(space, bySeries, bits, part) });
  }
  const total = alphaCost(sizes, bits);
  const mark = space.arena.mark();
  const kept = ledger.recall(SO_FAR);
  let alpha = kept ? pairOf(kept) : ZERO_ANGLE;
  let share = 0;
  parts.forEach(({ cost, tangent }, index) => {
    const part = section(ledger, String(index), share, (share += cost / total));
    if (kept && index < kept.numbers[1]) return;
    alpha = space.arena.keepOnly(mark, addAngles(space, alpha, tangent(part), bits));
    ledger.keep(SO_FAR, entryOf(alpha, index + 1), [`${index}/`]);
  });
  return alpha;
}
