// This file sums p and q of equation (29), which are the sine series at x and at 2x. The two share their powers and their
// denominator, and are summed in one tree. A block is [tp, tq, d], as sine-leaf.ts describes it.
//
// Two kinds of x are cheap. For a binary fraction of few bits, a join multiplies its right half by a power of y = (2x)².
// For a unit fraction 1/B, the denominator takes the powers of v = 1/y = B²/4 instead. Then no number outgrows the
// precision, where those of a binary fraction would be four times as long.
import { type Ball, magnitude, negate, ONE, trim, upperBound, widen } from '../arithmetic/ball';
import { type Bound, SLACK } from '../arithmetic/bound';
import { LIMB_BITS } from '../arithmetic/natural';
import {
  type Factor,
  limbsFor,
  multiply,
  multiplyBy,
  plainFactor,
  prepareFactor,
} from '../arithmetic/ball-product';
import { add, scale } from '../arithmetic/ball-sum';
import { THRESHOLDS } from '../arithmetic/thresholds';
import type { Workspace } from '../arithmetic/workspace';
import { type Ledger, section } from './ledger';
import { placePowers, type PowerTable, sineLeaf, sineTermBound, sineTermsFor } from './sine-leaf';
import {
  type Block,
  evenLeaves,
  mostPieceBits,
  powerFor,
  type Splitting,
  sumTree,
  type Tree,
} from './splitting';

interface SineSeries extends Tree {
  /** This bounds x. */
  readonly size: Bound;
  readonly table: PowerTable;
}

/** Returns the precision of the block from term n on. */
function bitsAt({ size, bits }: Pick<SineSeries, 'size' | 'bits'>, n: number): number {
  return Math.max(0, bits + Math.min(0, sineTermBound(size, n))) + 32;
}

const leaf = (space: Workspace, series: SineSeries, from: number, to: number): Block =>
  sineLeaf(space, series.table, from, to, bitsAt(series, from));

/** The signs alternate, so a sum changes its sign after an odd number of terms. */
const after = (terms: number, sum: Ball): Ball => (terms % 2 === 1 ? negate(sum) : sum);

/** Squares the last power to give y^terms. It has the precision of that term, and a bit for each later squaring to lose. */
function nextPower(
  space: Workspace,
  series: Pick<SineSeries, 'size' | 'bits'>,
  powers: readonly Factor[],
  terms: number,
): Factor {
  const { ball } = powers[powers.length - 1];
  return plainFactor(multiply(space, ball, ball, bitsAt(series, terms) + 32));
}

/** With m terms in each half, t = t₁·d₂ + (−y)^m·t₂. */
export const BINARY_SINES: Splitting<SineSeries> = {
  name: 'binary sines',
  leaf,
  join(space, series, left, right, from, middle) {
    const length = middle - from;
    const [bits, tailBits] = [bitsAt(series, from), bitsAt(series, middle)];
    const given = powerFor(series, length) ?? nextPower(space, series, series.powers, length);
    const partnerLimbs = Math.min(right[0].limbs.length, limbsFor(tailBits));
    const power = given.spectrum ? given : prepareFactor(space, trim(given.ball, tailBits), partnerLimbs);
    const sums = [scale(space, right[2], 2 * length), right[2]].map((denominator, sum) =>
      space.arena.scope(() => {
        const tail = multiplyBy(space, power, after(length, right[sum]), tailBits);
        return add(space, multiply(space, left[sum], denominator, bits), tail, bits);
      }),
    );
    return [...sums, multiply(space, left[2], right[2], bitsAt(series, 0))];
  },
};

interface UnitFractionSeries extends SineSeries {
  /** This is v to the power of a leaf's terms. */
  readonly leafPower: Ball;
}

/** Here each factor of d is v·r, so a block is v times too small. With m terms in each half, t = t₁·d₂ + (−1)^m·t₂. */
export const UNIT_FRACTION_SINES: Splitting<UnitFractionSeries> = {
  name: 'unit fraction sines',
  leaf(space, series, from, to) {
    const [p, q, d] = leaf(space, series, from, to);
    return [p, q, multiply(space, d, series.leafPower, bitsAt(series, 0))];
  },
  join(space, series, left, right, from, middle) {
    const length = middle - from;
    const bits = bitsAt(series, from);
    const longest = Math.max(...left.map(({ limbs }) => limbs.length));
    const denominator = prepareFactor(space, right[2], longest + Math.ceil(length / 16));
    const sums = [2 * length, 0].map((shift, sum) =>
      space.arena.scope(() => {
        const head = multiplyBy(space, denominator, scale(space, left[sum], shift), bits);
        return add(space, head, after(length, right[sum]), bits);
      }),
    );
    return [...sums, multiplyBy(space, denominator, left[2], bitsAt(series, 0))];
  },
};

function leafTermsFor(space: Workspace, size: Bound, terms: number, termBits: number): number {
  // Past |x| = 1 a leaf's terms need not fall.
  if (size > 0) return 1;
  // The table of powers must cost less than the levels that it saves, which holds up to about √(1.5·terms) powers. It
  // must also fit the heap.
  const worthwhile = Math.max(4, Math.min(THRESHOLDS.sineLeafTerms, Math.sqrt(1.5 * terms)));
  const pieceTerms = mostPieceBits(space) / termBits;
  return Math.min(worthwhile, pieceTerms, 4 * Math.sqrt(pieceTerms));
}

/** Returns the bits that r(n) adds to d, at most. */
const denominatorBits = (terms: number): number => 2 * Math.log2(4 * terms + 2);

/** Returns base^j for each j below `count`. */
function powersOf(
  space: Workspace,
  base: Ball,
  count: number,
  bitsFor: (exponent: number) => number,
): Ball[] {
  const powers = [ONE, base].slice(0, count);
  for (let j = 2; j < count; j++)
    powers.push(multiply(space, powers[j >> 1], powers[j - (j >> 1)], bitsFor(j)));
  return powers;
}

const trailingZeros = ({ limbs }: Ball): number => 31 - Math.clz32(limbs[0] & -limbs[0]);

/** Prepares the tree for so many terms at a binary fraction. */
export function binarySeries(space: Workspace, x: Ball, needed: number, bits: number): SineSeries {
  const size = upperBound(x);
  const places = Math.max(0, -LIMB_BITS * x.exponent - trailingZeros(x));
  const termBits = 2 * places + denominatorBits(needed);
  const { terms, leafTerms, levels } = evenLeaves(needed, leafTermsFor(space, size, needed, termBits));
  // Later powers need fewer bits, so each may be cut.
  const bitsFor = (j: number): number => Math.max(32, bits + 64 + Math.min(0, 2 * j * (size + 1)));
  const twice = scale(space, x, 1);
  const inLeaf = powersOf(
    space,
    multiply(space, twice, twice, bitsFor(1)),
    leafTerms + Math.sign(levels),
    bitsFor,
  );
  const powers = inLeaf.splice(leafTerms).map(plainFactor);
  // The top join makes its own power, which would take memory all the time before.
  for (let level = 1; level < levels - 1; level++)
    powers.push(nextPower(space, { size, bits }, powers, leafTerms * 2 ** level));
  return { terms, leafTerms, bits, termBits, size, table: placePowers(space, inLeaf), powers };
}

/** Prepares the tree for so many terms at 1/B, which is below 2^size. */
function unitFractionSeries(
  space: Workspace,
  b: Ball,
  size: Bound,
  needed: number,
  bits: number,
): UnitFractionSeries {
  const termBits = denominatorBits(needed) - 2 * size;
  const { terms, leafTerms } = evenLeaves(needed, leafTermsFor(space, size, needed, termBits));
  const v = scale(space, multiply(space, b, b), -2);
  const [leafPower, ...inLeaf] = powersOf(space, v, leafTerms + 1, () => bits + 64).reverse();
  return { terms, leafTerms, bits, termBits, size, table: placePowers(space, inLeaf), powers: [], leafPower };
}

export interface SineSums {
  /** They give sin x = x·p/denominator and sin 2x = 2x·q/denominator. */
  readonly p: Ball;
  readonly q: Ball;
  readonly denominator: Ball;
  readonly terms: number;
}

/** Returns the tree's sums, with 4^(terms − 1) taken out of p. Only a tree of the same shape can use the kept blocks. */
function sumBoth<Series extends Tree>(
  space: Workspace,
  splitting: Splitting<Series>,
  series: Series,
  ledger: Ledger,
): Block {
  const blocks = section(ledger, `${series.terms}x${series.leafTerms}`, 0, 1);
  const [tp, tq, d] = sumTree(space, splitting, series, blocks);
  return [scale(space, tp, 2 - 2 * series.terms), tq, d];
}

/** Returns the sums for an exact x other than 0. The fewer bits x has, the less they cost. */
export function binarySines(space: Workspace, x: Ball, bits: number, ledger: Ledger): SineSums {
  const terms = sineTermsFor(upperBound(x), bits);
  const [p, q, denominator] = space.arena.scope(() =>
    sumBoth(space, BINARY_SINES, binarySeries(space, x, terms, bits), ledger),
  );
  const rest = sineTermBound(upperBound(x), terms) + upperBound(denominator);
  return { p: widen(p, rest), q: widen(q, rest), denominator, terms };
}

/** Returns the sums for x = 1/B, where B is whole and |B| ≥ 2. Here p and q are v times too small. */
export function unitFractionSines(space: Workspace, b: Ball, bits: number, ledger: Ledger): SineSums {
  const size = 2 * SLACK - magnitude(b);
  const terms = sineTermsFor(size, bits);
  const [p, q, denominator] = space.arena.scope(() =>
    sumBoth(space, UNIT_FRACTION_SINES, unitFractionSeries(space, b, size, terms, bits), ledger),
  );
  const rest = sineTermBound(size, terms) + upperBound(denominator) + 2 * (size + 1);
  return { p: widen(p, rest), q: widen(q, rest), denominator, terms };
}
