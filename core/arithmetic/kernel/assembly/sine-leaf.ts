// This file sums a leaf of both sine series by Horner's rule, in fixed point: q ← q·r ± a and p ← p·4r ± a, where
// r = 2n(2n + 1) and a is the term's power. It needs no long product, where a tree over the same terms would need six levels of them.
//
// The limbs of the two sums are interleaved in pairs, so that their chains of carries do not wait for each other.
import { LIMB_PRODUCT } from '../weights';
import { scaleGrowing, zeroWords } from './words';
import { countLoop } from './work';

/**
 * A power is given by the address and size of its limbs, and the distance of its lowest from the units limb, all in
 * bytes.
 */
@unmanaged
class Power {
  limbs: u32;
  bytes: i32;
  place: i32;
}

const PAIR: usize = 8;

// A pass adds the power, subtracts it or has none. These are types, so that each compiles to its own loop.
type Plus = i32;
type Minus = u32;
type Nothing = f64;

let pCarry: i64 = 0;
let qCarry: i64 = 0;

function limbOf<Sign>(addend: usize): i64 {
  return isFloat<Sign>() ? 0 : isSigned<Sign>() ? i64(load<u32>(addend)) : -i64(load<u32>(addend));
}

/** Multiplies both sums by their ratios, which are below 2^31 so that nothing overflows, and adds the power. */
function pass<Sign>(pair: usize, end: usize, addend: usize, pRatio: i64, qRatio: i64): void {
  if (pair < end) countLoop(end - pair, LIMB_PRODUCT);
  let p = pCarry;
  let q = qCarry;
  if (pair + PAIR < end) {
    const last = end - PAIR;
    do {
      const low = limbOf<Sign>(addend);
      store<u32>(pair, u32((p += i64(load<u32>(pair)) * pRatio + low)));
      store<u32>(pair, u32((q += i64(load<u32>(pair, 4)) * qRatio + low)), 4);
      const high = limbOf<Sign>(addend + 4);
      store<u32>(pair, u32((p = (p >> 32) + (i64(load<u32>(pair, 8)) * pRatio + high))), 8);
      store<u32>(pair, u32((q = (q >> 32) + (i64(load<u32>(pair, 12)) * qRatio + high))), 12);
      p >>= 32;
      q >>= 32;
      addend += 8;
    } while ((pair += 2 * PAIR) < last);
  }
  if (pair < end) {
    store<u32>(pair, u32((p += i64(load<u32>(pair)) * pRatio + limbOf<Sign>(addend))));
    store<u32>(pair, u32((q += i64(load<u32>(pair, 4)) * qRatio + limbOf<Sign>(addend))), 4);
    p >>= 32;
    q >>= 32;
  }
  pCarry = p;
  qCarry = q;
}

/** Writes the carries out of the top pair, and returns the new end. */
function finish(end: usize): usize {
  store<u32>(end, u32(pCarry));
  store<u32>(end, u32(qCarry), 4);
  const grown = (pCarry | qCarry) !== 0;
  pCarry = qCarry = 0;
  return grown ? end + PAIR : end;
}

/**
 * Writes Σ (−1)^j·a(j)·r(from + j + 1)…r(from + count − 1) to `q`, and the same with 4r to `p`. Each has `bytes`, of
 * which `fraction` are after the point; limbs of a power below those are left out. `pairs` is scratch for both.
 * Every partial sum must be positive, and fit.
 */
export function sineLeaf(
  p: usize,
  q: usize,
  pairs: usize,
  bytes: usize,
  fraction: i32,
  powers: usize,
  from: u32,
  count: u32,
): void {
  zeroWords(pairs, bytes * 2);
  const units = pairs + fraction * 2;
  let start = units;
  let end = units;
  for (let j: u32 = 0; j < count; j++) {
    const even = i64(from + j) * 2;
    let ratio = even * (even + 1);
    if (ratio >> 29) {
      pass<Nothing>(start, end, 0, even + 1, even + 1);
      end = finish(end);
      ratio = even;
    }
    const power = changetype<Power>(powers + j * offsetof<Power>());
    const lowest = max(power.place, -fraction);
    const low = units + lowest * 2;
    const high = units + max(power.place + power.bytes, lowest) * 2;
    const limbs = power.limbs + lowest - power.place;
    start = min(start, low);
    pass<Nothing>(start, low, 0, ratio * 4, ratio);
    if (j & 1) pass<Minus>(low, high, limbs, ratio * 4, ratio);
    else pass<Plus>(low, high, limbs, ratio * 4, ratio);
    pass<Nothing>(high, end, 0, ratio * 4, ratio);
    end = finish(max(high, end));
  }
  for (let at: usize = 0; at < bytes; at += 4) {
    store<u32>(p + at, load<u32>(pairs + at * 2));
    store<u32>(q + at, load<u32>(pairs + at * 2, 4));
  }
}

/** Writes r(from)…r(from + count − 1), where r(0) is 1, and returns its size. */
export function sineDenominator(out: usize, from: u32, count: u32): usize {
  store<u32>(out, 1);
  let end = out + 4;
  for (let n = max<u32>(1, from); n < from + count; n++)
    end = scaleGrowing(out, scaleGrowing(out, end, 2 * n), 2 * n + 1);
  return end - out;
}
