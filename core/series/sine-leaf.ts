// This file makes the leaves of the two sine series of (29), and bounds their terms. With y = (2x)² and r(n) = 2n(2n + 1),
// each term of q is the one before it times −y/r(n), and each term of p times −y/4r(n).
import { type Ball, makeBall, topOf, upperBound, widen } from '../arithmetic/ball';
import { type Bound, NONE } from '../arithmetic/bound';
import { LIMB_BITS } from '../arithmetic/natural';
import type { Workspace } from '../arithmetic/workspace';
import type { Block } from './splitting';

/** Bounds term n of the series at 2x, given a bound on x. It uses Stirling's m! > √(6m)·(m/e)^m. */
export function sineTermBound(size: Bound, n: number): Bound {
  const m = 2 * n + 1;
  return n === 0 ? 0 : 2 * n * (size + 1) - m * Math.log2(m / Math.E) - Math.log2(6 * m) / 2;
}

/** Returns how many terms leave a rest below 2^−bits. */
export function sineTermsFor(size: Bound, bits: number): number {
  // From here on the terms fall, so that the first one left out bounds the rest.
  let low = Math.max(0, Math.ceil(2 ** size) - 1);
  let high = low + 1;
  while (sineTermBound(size, high) > -bits) high *= 2;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (sineTermBound(size, middle) > -bits) low = middle;
    else high = middle;
  }
  return high;
}

/** A table has a power for each term of a leaf. The first is at least 1, and each other is y times the one before. */
export interface PowerTable {
  /** The kernel's list of them is here. */
  readonly address: number;
  /** No power has more limbs before its point or after it, or a larger radius. */
  readonly wholeLimbs: number;
  readonly fractionLimbs: number;
  readonly radius: Bound;
}

/** Lists the powers for the kernel. It uses the stack for as long as the present scope lasts. */
export function placePowers({ memory }: Workspace, powers: readonly Ball[]): PowerTable {
  const rows = powers.flatMap(({ limbs, exponent }) => [
    memory.addressOf(limbs),
    limbs.byteLength,
    4 * exponent,
  ]);
  return {
    address: memory.addressOf(Uint32Array.from(rows)),
    wholeLimbs: Math.max(...powers.map(topOf)),
    fractionLimbs: Math.max(0, ...powers.map(({ exponent }) => -exponent)),
    radius: Math.max(...powers.map(({ radius }) => radius)),
  };
}

/**
 * Returns the block [tp, tq, d] of a leaf, where d = Πr. Over the term before it, and times the table's first power,
 * its terms of q sum to tq/d, and those of p to tp/(d·4^(terms − 1)).
 */
export function sineLeaf(space: Workspace, table: PowerTable, from: number, to: number, bits: number): Block {
  const { arena, kernel, memory } = space;
  const count = to - from;
  const fraction = Math.min(table.fractionLimbs, Math.ceil(bits / LIMB_BITS) + 1);
  const powerError = Math.max(table.radius, fraction < table.fractionLimbs ? -LIMB_BITS * fraction : NONE);
  // Each r, even times 4, is below 2^64.
  const productLimbs = 2 * count + 1;
  const length = fraction + table.wholeLimbs + productLimbs;
  const [p, q] = [arena.allocate(length), arena.allocate(length)];
  arena.scope(() =>
    memory.write(arena.allocate(2 * length), (pairs) =>
      memory.write(p, (pAt) =>
        memory.write(q, (qAt) =>
          kernel.sineLeaf(pAt, qAt, pairs, p.byteLength, 4 * fraction, table.address, from, count),
        ),
      ),
    ),
  );
  const sums = [p, q].map((limbs) => {
    const t = makeBall(false, limbs, -fraction, NONE);
    // No power is multiplied by more than the first is, and the sum is at least a third of that first term.
    return widen(t, upperBound(t) + 2 + Math.log2(count) + powerError);
  });
  const product = arena.allocate(productLimbs);
  const bytes = memory.write(product, (out) => kernel.sineDenominator(out, from, count));
  return [...sums, makeBall(false, product.subarray(0, bytes / 4), 0, NONE)];
}
