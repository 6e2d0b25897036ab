// The seven sums of Bellard's formula, in 64-bit integers. It shares no code with the big arithmetic.

/** A row of the caller's table: slope, intercept, shift and sign (i32), then room for its modulus, inverse and power. */
const ROW: usize = 48;
const ROWS: usize = 7;

/** m⁻¹ modulo 2^64 for an odd m, by Newton's iteration from five right bits. */
function inverseOf(m: u64): u64 {
  let inverse = (3 * m) ^ 2;
  for (let i = 0; i < 4; i++) inverse *= 2 - m * inverse;
  return inverse;
}

/** Montgomery's reduction: x·2^−32 modulo m, between −m and m, for x < m·2^32. The low halves cancel exactly. */
function reduce(x: u64, m: u64, inverse: u32): i64 {
  return i64(x >> 32) - i64((u64(u32(x) * inverse) * m) >> 32);
}

function square(row: usize): void {
  const r = load<u64>(row, 32);
  store<i64>(row, reduce(r * r, load<u64>(row, 16), load<u32>(row, 24)), 32);
}

/** 2r − m, or 2r + m for a negative r, stays between −m and m. */
function double(row: usize): void {
  const r = load<i64>(row, 32);
  store<i64>(row, r + r - ((load<i64>(row, 16) ^ (r >> 63)) - (r >> 63)), 32);
}

/** From 0 to m − 1, for r from −m to m. */
function residue(r: i64, m: i64): u64 {
  return r < 0 ? r + m : r === m ? 0 : r;
}

/**
 * Σ (−1)^k · sign · ⌊2^(exponent − 10k + shift) / (slope·k + intercept)⌋ modulo 2^64, for from ≤ k < to.
 * Needs exponent − 10k ≥ 64 and moduli below 2^32. The seven powers advance together, to hide their latency.
 */
export function sumTerms(table: usize, exponent: u32, from: u32, to: u32): u64 {
  const end = table + ROWS * ROW;
  let sum: u64 = 0;
  for (let k = from; k < to; k++) {
    const power = exponent - k * 10;
    const squarings = 27 - clz(power);
    for (let row = table; row < end; row += ROW) {
      const m = u64(load<u32>(row) * k + load<u32>(row, 4));
      store<u64>(row, m, 16);
      store<u64>(row, inverseOf(m), 24);
      store<u64>(row, (u64(1) << (32 + (power >> squarings))) % m, 32);
    }
    for (let bit = i32(squarings) - 1; bit >= 0; bit--) {
      for (let row = table; row < end; row += ROW) square(row);
      if ((power >> bit) & 1) for (let row = table; row < end; row += ROW) double(row);
    }
    let term: u64 = 0;
    for (let row = table; row < end; row += ROW) {
      const m = load<u64>(row, 16);
      const inverse = load<u64>(row, 24);
      const shift = u64(load<u32>(row, 8));
      const shifted = residue(load<i64>(row, 32), m) * (u64(1) << shift);
      // ⌊2^e / m⌋ = (2^e − r)/m exactly, which modulo 2^64 is −r·m⁻¹ once e ≥ 64.
      term -= residue(reduce(shifted, m, u32(inverse)), m) * inverse * u64(i64(load<i32>(row, 12)));
    }
    sum += k & 1 ? 0 - term : term;
  }
  return sum;
}
