// This file checks the conversion to digits. The digits D of y are right if y·base^n = D + R with 0 ≤ R < 1. R comes
// from the big arithmetic, but only as a witness: the equation is tested modulo two primes, in doubles, and a wrong R
// makes it fail.
import { type Ball, makeBall, midpoint } from '../../arithmetic/ball';
import { NONE } from '../../arithmetic/bound';
import { multiply } from '../../arithmetic/ball-product';
import { type Radix, radixPower } from '../../arithmetic/radix';
import type { Workspace } from '../../arithmetic/workspace';
import { formatCount } from '../../text';
import type { Outcome } from './outcome';

/** These are the two largest primes below 2^32. */
const PRIMES = [4294967291, 4294967279];

function powerModulo(base: number, exponent: number, prime: number): bigint {
  const modulus = BigInt(prime);
  let result = 1n;
  for (const bit of (((exponent % (prime - 1)) + prime - 1) % (prime - 1)).toString(2)) {
    result = (result * result * (bit === '1' ? BigInt(base) : 1n)) % modulus;
  }
  return result;
}

// Both loops below are Horner's rule. Each value stays below 2^52, so it is exact, and each reduction leaves it within
// one prime of the true residue. The reduction is written out, since a long run has V8's inlining turned off.

function residue({ limbs, exponent }: Ball, prime: number): bigint {
  const inverse = 1 / prime;
  // A limb weighs 2^32, which is this small number modulo the prime.
  const weight = 2 ** 32 - prime;
  let rest = 0;
  for (let i = limbs.length - 1; i >= 0; i--) {
    rest = rest * weight + limbs[i];
    rest -= Math.floor(rest * inverse) * prime;
  }
  return BigInt(rest) * powerModulo(2, 32 * exponent, prime);
}

/** Returns the residue of the whole number "3" + digits, or null if a byte is no digit. */
function residueOfDigits(digits: Uint8Array, base: Radix, prime: number): bigint | null {
  const values = new Float64Array(256).fill(NaN);
  for (let value = 0; value < base; value++) values[value.toString(base).charCodeAt(0)] = value;
  const inverse = 1 / prime;
  const weight = base ** 4;
  let rest = 3;
  let i = 0;
  for (; i < digits.length % 4; i++) rest = rest * base + values[digits[i]];
  for (; i < digits.length; i += 4) {
    const high = values[digits[i]] * base + values[digits[i + 1]];
    const low = values[digits[i + 2]] * base + values[digits[i + 3]];
    rest = rest * weight + (high * base * base + low);
    rest -= Math.floor(rest * inverse) * prime;
  }
  return Number.isNaN(rest) ? null : BigInt(rest);
}

/** `factors` are two numbers whose exact product the value should be, or none. */
export function checkConversion(
  space: Workspace,
  value: Ball,
  factors: readonly Ball[],
  digits: Uint8Array,
  base: Radix,
): Outcome {
  const { limbs, exponent } = multiply(space, midpoint(value), radixPower(space, base, digits.length));
  const remainder = makeBall(false, limbs.subarray(0, Math.max(0, -exponent)), exponent, NONE);
  for (const prime of PRIMES) {
    const agree = (a: bigint, b: bigint): boolean => (a - b) % BigInt(prime) === 0n;
    const binary = residue(value, prime);
    if (factors.length > 0 && !agree(binary, residue(factors[0], prime) * residue(factors[1], prime))) {
      return { passed: false, detail: `The result is not the product of its factors, modulo ${prime}.` };
    }
    const whole = residueOfDigits(digits, base, prime);
    if (
      whole === null ||
      !agree(binary * powerModulo(base, digits.length, prime), whole + residue(remainder, prime))
    ) {
      return { passed: false, detail: `The digits differ from the binary result, modulo ${prime}.` };
    }
  }
  return {
    passed: true,
    detail: `All ${formatCount(digits.length)} digits agree with the binary result modulo two primes.`,
  };
}
