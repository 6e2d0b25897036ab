// For the argument u/v and its norm w = u² + v², the first term of (30) is uv/w, and each other is the one before
// it times 2n·u²/((2n + 1)·w).
import { type Ball, fromBigInt, fromNumber, magnitude, negate, ONE, widen, ZERO } from '../arithmetic/ball';
import { type Bound, SLACK } from '../arithmetic/bound';
import { divide } from '../arithmetic/newton';
import { multiply, multiplyBy, multiplyEach, plainFactor, power } from '../arithmetic/product';
import { add } from '../arithmetic/sum';
import { THRESHOLDS } from '../arithmetic/thresholds';
import type { Workspace } from '../arithmetic/workspace';
import { type Ledger, section, stretch } from './ledger';
import { placeRatio, ratioLeaf } from './ratio-leaf';
import {
  bitsAt,
  RATIO_SERIES,
  type RatioSeries,
  ratioSeries,
  type Sum,
  tailAndNumerator,
} from './ratio-series';
import { evenLeaves, keptRanges, powerFor, type Splitting, sumTree } from './splitting';

/**
 * With a long norm, Q is almost all powers of it, and those are the same across a level. Here a block's Q leaves them
 * out, so that its sum is T/(Q·w^terms).
 */
interface LongNormSeries extends RatioSeries {
  /** Of the kernel's copy of a ratio with that Q. */
  readonly oddsAddress: number;
}

export const LONG_NORM_SERIES: Splitting<LongNormSeries> = {
  name: 'long norm',
  leaf(space, series, from, to) {
    const { ratio, address, oddsAddress, first } = series;
    if (to === 1) return [first[0], ONE, first[2]];
    if (address === null) {
      const p = multiply(space, ratio.p.constant, fromNumber(2 * from));
      return [p, fromNumber(2 * from + 1), p];
    }
    const [p, , t] = RATIO_SERIES.leaf(space, { ...series, bits: Infinity }, from, to);
    return [p, ratioLeaf(space, ratio, oddsAddress, Math.max(1, from), to)[1], t];
  },
  join(space, series, [leftP, leftQ, leftT], right, from, middle, to) {
    const bits = bitsAt(series, from);
    const [q, scaled] = multiplyEach(space, right[1], [
      [leftQ, bitsAt(series, 0)],
      [leftT, bits],
    ]);
    const head = multiplyBy(space, powerFor(series, to - middle), scaled, bits);
    const [tail, p] = tailAndNumerator(space, series, leftP, right, middle, to);
    return [p, q, add(space, head, tail, bits)];
  },
};

type Fraction = readonly [numerator: Ball, denominator: Ball];

function sumWithLongNorm(
  space: Workspace,
  sum: Sum,
  ledger: Ledger,
  onLeading?: (terms: number) => void,
): Fraction {
  const plain = ratioSeries(space, sum);
  const { terms, leafTerms, levels } = evenLeaves(sum.terms, Math.min(plain.leafTerms, sum.terms));
  const bits = bitsAt(sum, 0);
  const powers = [power(space, sum.ratio.q.constant, leafTerms)];
  const squareOf = (ball: Ball): Ball => multiply(space, ball, ball, bits + levels);
  while (powers.length < levels) powers.push(squareOf(powers[powers.length - 1]));
  const odds = { ...sum.ratio, p: { constant: ONE, factors: [] }, q: { ...sum.ratio.q, constant: ONE } };
  const series = {
    ...plain,
    terms,
    leafTerms,
    powers: powers.map(plainFactor),
    oddsAddress: placeRatio(space, odds),
  };
  const [, q, t] = sumTree(space, LONG_NORM_SERIES, series, ledger, onLeading);
  const top = powers[powers.length - 1];
  return [t, multiply(space, levels === 0 ? top : squareOf(top), q, bits)];
}

export interface Arctangent {
  readonly angle: Ball;
  readonly terms: number;
}

/** Hears, as the first terms are summed, how many they are and a bound on the rest. */
export type OnRest = (terms: number, rest: Bound) => void;

/** Equation (30) for whole u, v > 0, to within about 2^−bits. After n terms the rest is below (u/v)·(u²/w)^n. */
export function eulerArctangent(
  space: Workspace,
  u: Ball,
  v: Ball,
  bits: number,
  ledger: Ledger,
  onRest?: OnRest,
): Arctangent {
  return space.arena.scope(() => {
    const [uv, uSquared] = [multiply(space, u, v), multiply(space, u, u)];
    const norm = add(space, uSquared, multiply(space, v, v));
    const bitsPerTerm = magnitude(norm) - magnitude(uSquared) - 2 * SLACK;
    const size = magnitude(u) - magnitude(v) + 2 * SLACK;
    const relativeBits = Math.max(1, Math.ceil(bits + size));
    const terms = Math.ceil(relativeBits / bitsPerTerm);
    const restAfter = (count: number): Bound => size - count * bitsPerTerm;
    const p = { constant: uSquared, factors: [[2, 0] as const] };
    const q = { constant: norm, factors: [[2, 1] as const] };
    const sum = {
      ratio: { alternates: false, a: 1, b: 0, p, q },
      first: [uv, norm, uv],
      terms,
      bits: relativeBits,
      bitsPerTerm,
    };
    const onLeading = onRest && ((count: number): void => onRest(count, restAfter(count)));
    // The division costs about as much as eight levels of the tree.
    const levels = Math.log2(terms) * (1 + Math.log2(2 * terms) / bitsPerTerm);
    const tree = stretch(ledger, 0, levels / (levels + 8));
    // A checkpoint of format 1 has whole denominators in its blocks, whatever the norm.
    const apart = magnitude(norm) >= THRESHOLDS.longNormBits && keptRanges(ledger).length === 0;
    const [t, denominator] = space.arena.scope((): Fraction => {
      if (apart) return sumWithLongNorm(space, sum, section(tree, 'apart', 0, 1), onLeading);
      const [, whole, numerator] = sumTree(space, RATIO_SERIES, ratioSeries(space, sum), tree, onLeading);
      return [numerator, whole];
    });
    return { angle: widen(divide(space, t, denominator, relativeBits), restAfter(terms)), terms };
  });
}

/** arctan(u/v) for any u and v > 0. */
export function arctangent(
  space: Workspace,
  u: bigint,
  v: bigint,
  bits: number,
  ledger: Ledger,
  onRest?: OnRest,
): Arctangent {
  if (u === 0n) return { angle: ZERO, terms: 0 };
  if (u < 0n) {
    const { angle, terms } = arctangent(space, -u, v, bits, ledger, onRest);
    return { angle: negate(angle), terms };
  }
  const [numerator, denominator] = [fromBigInt(u), fromBigInt(v)];
  if (u === 1n || 2 * magnitude(numerator) <= magnitude(denominator)) {
    return eulerArctangent(space, numerator, denominator, bits, ledger, onRest);
  }
  // A long numerator makes long terms that gain little, so take off the nearest arctan(1/B) below, by (42).
  const b = (v + u - 1n) / u;
  return space.arena.scope(() => {
    const head = eulerArctangent(space, ONE, fromBigInt(b), bits, section(ledger, 'head', 0, 0.5));
    const rest = arctangent(space, u * b - v, v * b + u, bits, section(ledger, 'rest', 0.5, 1));
    return { angle: add(space, head.angle, rest.angle), terms: head.terms + rest.terms };
  });
}
