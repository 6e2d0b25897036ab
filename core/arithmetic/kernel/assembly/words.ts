// This file has the linear passes over limbs. Sizes are in bytes. A pass takes a carry and returns one, so it can go by
// chunks.
import { LIMB_COPY, LIMB_PRODUCT, LIMB_SUM } from '../weights';
import { countLoop } from './work';

export function zeroWords(target: usize, bytes: usize): void {
  countLoop(bytes, LIMB_COPY);
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16) v128.store(target + at, i32x4.splat(0));
  for (; at < bytes; at += 4) store<u32>(target + at, 0);
}

/** Copies from the low end up, so the target may overlap the source from below. */
export function copyWords(target: usize, source: usize, bytes: usize): void {
  countLoop(bytes, LIMB_COPY);
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    const low = v128.load(source + at);
    const high = v128.load(source + at, 16);
    v128.store(target + at, low);
    v128.store(target + at, high, 16);
  }
  for (; at < bytes; at += 4) store<u32>(target + at, load<u32>(source + at));
}

/** Adds the source to the target. */
export function addWords(target: usize, source: usize, bytes: usize, carry: u32): u32 {
  countLoop(bytes, LIMB_SUM);
  let at: usize = 0;
  for (; at + 8 <= bytes; at += 8) {
    const addend = load<u64>(source + at);
    const sum = load<u64>(target + at) + addend;
    store<u64>(target + at, sum + carry);
    carry = u32(sum < addend) | (u32(sum === u64.MAX_VALUE) & carry);
  }
  if (at === bytes) return carry;
  const last = u64(load<u32>(target + at)) + load<u32>(source + at) + carry;
  store<u32>(target + at, u32(last));
  return u32(last >> 32);
}

/** Subtracts the source from the target. */
export function subtractWords(target: usize, source: usize, bytes: usize, borrow: u32): u32 {
  countLoop(bytes, LIMB_SUM);
  let at: usize = 0;
  for (; at + 8 <= bytes; at += 8) {
    const minuend = load<u64>(target + at);
    const difference = minuend - load<u64>(source + at);
    store<u64>(target + at, difference - borrow);
    borrow = u32(difference > minuend) | (u32(difference === 0) & borrow);
  }
  if (at === bytes) return borrow;
  const last = u64(load<u32>(target + at)) - load<u32>(source + at) - borrow;
  store<u32>(target + at, u32(last));
  return u32(last >> 63);
}

/**
 * This is a stage that threads can share. Each share copies a part of the source to the target if `sign` is 0, or else
 * adds or subtracts it, and leaves its carry in `carries`.
 */
export function passParts(
  from: u32,
  to: u32,
  sign: i32,
  target: usize,
  source: usize,
  bytes: usize,
  partBytes: usize,
  carries: usize,
): void {
  for (let part = from; part < to; part++) {
    const at = part * partBytes;
    const size = min(partBytes, bytes - at);
    let carry: u32 = 0;
    if (sign === 0) copyWords(target + at, source + at, size);
    else if (sign > 0) carry = addWords(target + at, source + at, size, 0);
    else carry = subtractWords(target + at, source + at, size, 0);
    store<u32>(carries + 4 * part, carry);
  }
}

/** Writes the two's complement of the source. */
export function negateWords(target: usize, source: usize, bytes: usize, borrow: u32): u32 {
  countLoop(bytes, LIMB_COPY);
  let at: usize = 0;
  for (; at < bytes && !borrow; at += 4) {
    borrow = u32(load<u32>(source + at) !== 0);
    store<u32>(target + at, 0 - load<u32>(source + at));
  }
  for (; at + 16 <= bytes; at += 16) v128.store(target + at, v128.not(v128.load(source + at)));
  for (; at < bytes; at += 4) store<u32>(target + at, ~load<u32>(source + at));
  return borrow;
}

/** Writes source · 2^bits, for 0 < bits < 32. The target and the source do not overlap. */
export function shiftWords(target: usize, source: usize, bytes: usize, carry: u32, bits: u32): u32 {
  countLoop(bytes, LIMB_COPY);
  if (bytes === 0) return carry;
  store<u32>(target, (load<u32>(source) << bits) | carry);
  let at: usize = 4;
  for (; at + 16 <= bytes; at += 16) {
    const below = i32x4.shr_u(v128.load(source + at - 4), 32 - bits);
    v128.store(target + at, v128.or(i32x4.shl(v128.load(source + at), bits), below));
  }
  for (; at < bytes; at += 4) store<u32>(target + at, u32(load<u64>(source + at - 4) >> (32 - bits)));
  return load<u32>(source + bytes - 4) >> (32 - bits);
}

/** Multiplies the limbs from `start` to `end` by one word, in place, and returns the carry. */
export function scaleWords(start: usize, end: usize, factor: u32): u32 {
  countLoop(end - start, LIMB_PRODUCT);
  const wide = u64(factor);
  let carry: u64 = 0;
  for (; start + 4 < end; start += 8) {
    const low = u64(load<u32>(start)) * wide + carry;
    const high = u64(load<u32>(start, 4)) * wide + (low >> 32);
    store<u32>(start, u32(low));
    store<u32>(start, u32(high), 4);
    carry = high >> 32;
  }
  if (start < end) {
    carry += u64(load<u32>(start)) * wide;
    store<u32>(start, u32(carry));
    carry >>= 32;
  }
  return u32(carry);
}

/** Multiplies a number by one word, and appends the carry. Returns the number's new end. */
export function scaleGrowing(start: usize, end: usize, factor: u32): usize {
  const carry = scaleWords(start, end, factor);
  if (carry === 0) return end;
  store<u32>(end, carry);
  return end + 4;
}

/** Adds 1 at `limb`, as far up as it carries. */
export function increment(limb: usize): void {
  do store<u32>(limb, load<u32>(limb) + 1);
  while (load<u32>((limb += 4) - 4) === 0);
}

export function decrement(limb: usize): void {
  do store<u32>(limb, load<u32>(limb) - 1);
  while (load<u32>((limb += 4) - 4) === u32.MAX_VALUE);
}
