// This file converts between 32-bit limbs and the balanced digits of the transform, which lie between ±2^(bits−1). Half
// a point holds two digits. Both directions go by groups of eight digits, which fill exactly `bits` bytes.
import { POINT, add, mul, sub } from './complex';

/** Each segment of digits leaves a record of its carry out (i64) and its rounding error (f64). */
export const RECORD: usize = 16;
const GROUP: usize = 4 * POINT;

/** Returns where the last four bytes of each digit lie in a load from `start`. The digits end at the bits `ends`. */
function windowBytes(ends: v128, start: i32): v128 {
  const first = i32x4.sub(i32x4.shr_u(i32x4.add(ends, i32x4.splat(7)), 3), i32x4.splat(start + 4));
  return i32x4.add(i32x4.mul(first, i32x4.splat(0x01010101)), i32x4.splat(0x03020100));
}

/**
 * Returns the powers of two that bring each digit to the top of its four bytes. They are made from a float's exponent.
 */
function windowLifts(ends: v128): v128 {
  const shifts = v128.and(i32x4.neg(ends), i32x4.splat(7));
  return i32x4.trunc_sat_f32x4_s(i32x4.shl(i32x4.add(shifts, i32x4.splat(127)), 23));
}

function unpackFour(target: usize, source: v128, bytes: v128, lifts: v128, bits: i32): void {
  const windows = i32x4.mul(i8x16.swizzle(source, bytes), lifts);
  const digits = i32x4.shr_s(i32x4.add(i32x4.shr_s(windows, 31 - bits), i32x4.splat(1)), 1);
  v128.store(target, f64x2.convert_low_i32x4_s(digits));
  v128.store(target + POINT, f64x2.convert_low_i32x4_s(v128.shuffle<i64>(digits, digits, 1, 1)));
}

/** Returns sixteen bytes of a number from `offset`, with zeros where they lie outside it. */
function loadInside(limbs: usize, size: i32, offset: i32): v128 {
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const fromStart = i8x16.ge_s(places, i8x16.splat(i8(max(0, -offset))));
  const beforeEnd = i8x16.lt_s(places, i8x16.splat(i8(min(16, size - offset))));
  return v128.and(v128.load(limbs + offset), v128.and(fromStart, beforeEnd));
}

/**
 * Fills points with a number's digits, from its point `first` on. A negative size in bytes negates the digits. Digit j
 * is its own `bits` bits as a signed number, plus the bit below them, so no carry runs from digit to digit.
 */
export function unpack(
  target: usize,
  points: u32,
  limbs: usize,
  signedSize: i32,
  first: u32,
  bits: i32,
): void {
  const size = abs(signedSize);
  const end = target + points * POINT;
  let offset = i32(first / 4) * bits;
  let group = target;
  if (offset <= size) {
    const lowEnds = i32x4.mul(i32x4(1, 2, 3, 4), i32x4.splat(bits));
    const highEnds = i32x4.add(lowEnds, i32x4.splat(4 * bits));
    const lowBytes = windowBytes(lowEnds, -4);
    const highBytes = windowBytes(highEnds, bits - 16);
    const lowLifts = windowLifts(lowEnds);
    const highLifts = windowLifts(highEnds);
    const insideEnd = target + min<u32>(points / 4, (size - offset) / bits) * GROUP;
    do {
      unpackFour(group, loadInside(limbs, size, offset - 4), lowBytes, lowLifts, bits);
      unpackFour(group + 2 * POINT, loadInside(limbs, size, offset + bits - 16), highBytes, highLifts, bits);
      offset += bits;
      for (group += GROUP; group < insideEnd; group += GROUP, offset += bits) {
        unpackFour(group, v128.load(limbs + offset - 4), lowBytes, lowLifts, bits);
        unpackFour(group + 2 * POINT, v128.load(limbs + offset + bits - 16), highBytes, highLifts, bits);
      }
    } while (group < end && offset <= size);
    if (signedSize < 0)
      for (let at = target; at < group; at += POINT) v128.store(at, f64x2.neg(v128.load(at)));
  }
  for (; group < end; group += GROUP) {
    v128.store(group, f64x2.splat(0));
    v128.store(group, f64x2.splat(0), POINT);
    v128.store(group, f64x2.splat(0), 2 * POINT);
    v128.store(group, f64x2.splat(0), 3 * POINT);
  }
}

/** Adds digit `index` of a group to the sum so far, writes the bytes that it completes, and returns the rest. */
function emit(sum: i64, digit: i64, out: usize, index: u32, bits: u32): i64 {
  const start = index * bits;
  const bytes = ((start + bits) >> 3) - (start >> 3);
  sum += digit << (start & 7);
  const at = out + (start >> 3);
  // One wide store is faster, and the next digit overwrites its excess. It must not reach past the group.
  if ((start >> 3) + 4 <= bits) store<u32>(at, sum);
  else {
    if (bytes & 2) store<u16>(at, sum);
    if (bytes & 1) store<u8>(at + (bytes & 2), sum >> (8 * (bytes & 2)));
  }
  return sum >> (8 * bytes);
}

/** Adding 1.5·2^52 leaves the nearest integer in the low bits of a double. */
const MAGIC: f64 = 6755399441055744;

function emitPair(sum: i64, value: v128, out: usize, index: u32, bits: u32): i64 {
  const digits = i64x2.sub(add(value, f64x2.splat(MAGIC)), f64x2.splat(MAGIC));
  sum = inline.always(emit(sum, i64x2.extract_lane(digits, 0), out, index, bits));
  return inline.always(emit(sum, i64x2.extract_lane(digits, 1), out, index + 1, bits));
}

function squaredError(value: v128): v128 {
  const error = sub(value, sub(add(value, f64x2.splat(MAGIC)), f64x2.splat(MAGIC)));
  return mul(error, error);
}

function largestOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d));
}

function carryGroups(source: usize, points: u32, out: usize, bits: u32, scale: f64, record: usize): void {
  const scales = f64x2.splat(scale);
  const end = source + points * POINT;
  let distance = f64x2.splat(0);
  let size = f64x2.splat(0);
  let sum: i64 = 0;
  do {
    const a = mul(v128.load(source), scales);
    const b = mul(v128.load(source, POINT), scales);
    const c = mul(v128.load(source, 2 * POINT), scales);
    const d = mul(v128.load(source, 3 * POINT), scales);
    distance = f64x2.pmax(
      distance,
      largestOf(squaredError(a), squaredError(b), squaredError(c), squaredError(d)),
    );
    size = f64x2.pmax(size, largestOf(mul(a, a), mul(b, b), mul(c, c), mul(d, d)));
    sum = inline.always(emitPair(sum, a, out, 0, bits));
    sum = inline.always(emitPair(sum, b, out, 2, bits));
    sum = inline.always(emitPair(sum, c, out, 4, bits));
    sum = inline.always(emitPair(sum, d, out, 6, bits));
    out += bits;
  } while ((source += GROUP) < end);
  // A coefficient too large to have a fraction would look exact. So size counts as error too, 2^49 as much as 1/4.
  const error = f64x2.pmax(f64x2.sqrt(distance), mul(f64x2.sqrt(size), f64x2.splat(1 / f64(u64(1) << 51))));
  store<i64>(record, sum);
  store<f64>(record, max(f64x2.extract_lane(error, 0), f64x2.extract_lane(error, 1)), 8);
}

/**
 * Rounds a segment of coefficients, carries within it, and records how far they were from integers. Each usual width
 * gets a copy of the loop with constant shifts, which is twice as fast.
 */
export function carrySegment(
  source: usize,
  points: u32,
  out: usize,
  bits: u32,
  scale: f64,
  record: usize,
): void {
  if (bits === 17) inline.always(carryGroups(source, points, out, 17, scale, record));
  else if (bits === 18) inline.always(carryGroups(source, points, out, 18, scale, record));
  else if (bits === 19) inline.always(carryGroups(source, points, out, 19, scale, record));
  else if (bits === 20) inline.always(carryGroups(source, points, out, 20, scale, record));
  else if (bits === 21) inline.always(carryGroups(source, points, out, 21, scale, record));
  else if (bits === 22) inline.always(carryGroups(source, points, out, 22, scale, record));
  else if (bits === 23) inline.always(carryGroups(source, points, out, 23, scale, record));
  else carryGroups(source, points, out, bits, scale, record);
}
