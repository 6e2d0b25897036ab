import { type Gaussian, norm, withTangent } from '../numbers/gaussian';
import { gcd } from '../numbers/integer';
import type { Rational, Term } from '../numbers/term';

/**
 * The part of `source` that lies over the odd number `norm`, to the power `exponent`. Each prime of `norm` is a
 * product of two conjugate Gaussian primes, and `source`, having coprime parts, holds only one of the two.
 */
export interface Factor {
  readonly norm: bigint;
  readonly source: Gaussian;
  readonly exponent: bigint;
}

/** n = rest·divisor^count, with count as high as it goes. */
function divideOut(n: bigint, divisor: bigint): [rest: bigint, count: bigint] {
  if (n % divisor !== 0n) return [n, 0n];
  const [rest, pairs] = divideOut(n / divisor, divisor * divisor);
  return rest % divisor === 0n ? [rest / divisor, 2n * pairs + 2n] : [rest, 2n * pairs + 1n];
}

/** Two factors whose norms share `common`, as three with a smaller product of norms. */
function separate(a: Factor, b: Factor, common: bigint): Factor[] {
  // A prime divides this cross product where both sources hold the same Gaussian prime over it.
  const alike = gcd(common, a.source.re * b.source.im - a.source.im * b.source.re);
  const [shared, sign] = alike > 1n ? [alike, 1n] : [common, -1n];
  const [restOfA, inA] = divideOut(a.norm, shared);
  const [restOfB, inB] = divideOut(b.norm, shared);
  return [
    { ...a, norm: restOfA },
    { ...b, norm: restOfB },
    { ...a, norm: shared, exponent: inA * a.exponent + sign * inB * b.exponent },
  ];
}

/**
 * The product (6), for whole coefficients, over a coprime base: found by gcds, with no factoring and no
 * multiplying out. A factor times its conjugate is real and drops out, as do units and 1 + i. So nothing is
 * left exactly when the product's angle is a multiple of π/4.
 */
export function uncancelledFactors(terms: readonly Term[]): Factor[] {
  const base: Factor[] = [];
  const waiting = terms.map(({ coefficient, argument }): Factor => {
    const source = withTangent(argument);
    return { norm: divideOut(norm(source), 2n)[0], source, exponent: coefficient.num };
  });
  for (let factor = waiting.pop(); factor !== undefined; factor = waiting.pop()) {
    if (factor.norm === 1n || factor.exponent === 0n) continue;
    let [index, common] = [base.length, 1n];
    while (common === 1n && index > 0) common = gcd(base[--index].norm, factor.norm);
    if (common === 1n) base.push(factor);
    else waiting.push(...separate(base.splice(index, 1)[0], factor, common));
  }
  return base;
}

/**
 * A row for each element of a coprime base, with its exponent in the Gaussian integer of each tangent.
 * For whole c, Σ cⱼ·arctan(tangentⱼ) is a multiple of π/4 exactly when Σ cⱼ·rowⱼ = 0 in every row.
 */
export function exponentRows(tangents: readonly Rational[]): bigint[][] {
  // Each tangent gets a digit of its own in one exponent.
  const digit = (index: number): bigint => BigInt(32 * index);
  const terms = tangents.map((argument, j) => ({ coefficient: { num: 1n << digit(j), den: 1n }, argument }));
  const offset = terms.reduce((sum, { coefficient }) => sum + (coefficient.num << 31n), 0n);
  return uncancelledFactors(terms).map(({ exponent }) =>
    tangents.map((_, j) => BigInt.asUintN(32, (exponent + offset) >> digit(j)) - (1n << 31n)),
  );
}
