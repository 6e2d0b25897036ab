export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** log₁₀|n|, also past the range of a double. */
export function log10(n: bigint): number {
  const dropped = Math.max(0, bitLength(n) - 64);
  return Math.log10(Number(abs(n) >> BigInt(dropped))) + dropped * Math.log10(2);
}

/** ⌊√n⌋, by Newton's iteration from above. */
export function squareRoot(n: bigint): bigint {
  if (n < 2n) return n;
  const quarter = BigInt(bitLength(n) >> 2);
  let root = quarter === 0n ? n : (squareRoot(n >> (2n * quarter)) + 1n) << quarter;
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return root;
}

/** A number, and how it is made of the two that a reduction began with: u·a + v·b. */
type Row = readonly [value: bigint, u: bigint, v: bigint];

const LEAF_BITS = 128;
const HALVING_THRESHOLD = 1n << 4096n;

function combine([, u, v]: Row, a: Row, b: Row): Row {
  const row: Row = [u * a[0] + v * b[0], u * a[1] + v * b[1], u * a[2] + v * b[2]];
  return row[0] < 0n ? [-row[0], -row[1], -row[2]] : row;
}

/**
 * Euclid's steps on a ≥ b until the smaller has `stop` bits, with the quotients taken from the leading bits
 * (the half-gcd). Every step has determinant ±1, so a quotient that is slightly off cannot change the gcd.
 */
function reduceTo(a: bigint, b: bigint, stop: number): [Row, Row] {
  let [high, low]: [Row, Row] = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  const stride = (bitLength(a) - stop) >> 1;
  const bound = 1n << BigInt(stop);
  while (low[0] >= bound) {
    const length = stride > LEAF_BITS ? bitLength(high[0]) : 0;
    const gain = Math.min(stride, length - stop, length >> 1);
    if (gain > LEAF_BITS) {
      const dropped = BigInt(length - 2 * gain);
      const [x, y] = reduceTo(high[0] >> dropped, low[0] >> dropped, gain + 8).map((row) =>
        combine(row, high, low),
      );
      [high, low] = x[0] < y[0] ? [y, x] : [x, y];
      if (low[0] < bound) break;
    }
    const q = high[0] / low[0];
    [high, low] = [low, [high[0] - q * low[0], high[1] - q * low[1], high[2] - q * low[2]]];
  }
  return [high, low];
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (b !== 0n) {
    [a, b] = [b, a % b];
    if (b > HALVING_THRESHOLD) [[a], [b]] = reduceTo(a, b, bitLength(a) >> 1);
  }
  return a;
}
