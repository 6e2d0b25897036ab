// A configuration is some terms of a Machin-like formula. Their sum is C = 2^(k−1)·c, and α = tan C.
import { add, type Ball, fromBigInt, ZERO } from '../arithmetic/ball';
import { addAngles, makePair, multiplyAngle, type Pair, ZERO_ANGLE } from '../arithmetic/gaussian';
import { divide } from '../arithmetic/newton';
import { multiply } from '../arithmetic/product';
import type { Term } from '../machin/numbers/term';
import { arctangent } from '../series/arctangent';
import { type Ledger, NO_LEDGER, remember, section } from '../series/ledger';
import { longTangent } from '../series/tangent';
import type { Observer } from './observer';

export interface Constants {
  readonly c: Ball;
  readonly alpha: Pair;
}

const lengthOf = (value: bigint): number => 4 * value.toString(16).length;

/** Roughly, in the time of one series that gains many bits a term. */
export function sumCost(terms: readonly Term[]): number {
  const gain = ({ argument }: Term): number =>
    Math.max(3, lengthOf(argument.den) - lengthOf(argument.num) + 3);
  return terms.reduce((cost, term) => cost + 0.5 + 12 / gain(term), 0);
}

/** Equations (39) and (40), for any terms. */
export function sumTerms(terms: readonly Term[], bits: number, ledger: Ledger): { sum: Ball; count: number } {
  let sum = ZERO;
  let count = 0;
  let done = 0;
  for (const [index, term] of terms.entries()) {
    const { coefficient, argument } = term;
    const part = section(ledger, String(index), done, (done += sumCost([term]) / sumCost(terms)));
    const { balls, numbers } = remember(part, () => {
      const precision = bits + lengthOf(coefficient.num);
      const series = arctangent(argument.num, argument.den, precision, part);
      const whole = multiply(series.angle, fromBigInt(coefficient.num));
      const value = coefficient.den === 1n ? whole : divide(whole, fromBigInt(coefficient.den), precision);
      return { balls: [value], numbers: [series.terms] };
    });
    sum = add(sum, balls[0]);
    count += numbers[0];
  }
  return { sum, count };
}

const isWhole = ({ coefficient }: Term): boolean => coefficient.den === 1n;

/** By (45) and (42). A fractional coefficient makes α irrational; such terms go through (29). */
function tangentOfSum(terms: readonly Term[], bits: number): Pair {
  const fractional = terms.filter((term) => !isWhole(term));
  let alpha =
    fractional.length > 0 ? longTangent(sumTerms(fractional, bits, NO_LEDGER).sum, bits) : ZERO_ANGLE;
  for (const { coefficient, argument } of terms.filter(isWhole)) {
    const base = makePair(fromBigInt(argument.den), fromBigInt(argument.num));
    alpha = addAngles(
      alpha,
      multiplyAngle(base, coefficient.num, bits + 2 * lengthOf(coefficient.num)),
      bits,
    );
  }
  return alpha;
}

export function findConstants(
  terms: readonly Term[],
  bits: number,
  observer: Observer,
  ledger: Ledger,
): Constants {
  observer.phase('c');
  const { sum } = sumTerms(terms, bits, section(ledger, 'c', 0, 0.85));
  observer.phase('alpha');
  return { c: sum, alpha: tangentOfSum(terms, bits) };
}
