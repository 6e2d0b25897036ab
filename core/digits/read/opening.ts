// The first digits of π, computed. They only tell where a file's digits start and in what base; no verdict
// rests on them.
import type { Base } from '../alphabet';

export const OPENING_DIGITS = 3000;
const GUARD_DIGITS = 20;
/** Random digits share a string this long with the opening at one place in 30,000. */
const GRAM = 8;

const openings = new Map<Base, { digits: string; grams: ReadonlySet<string> }>();

/** unit · arctan(1/x), by (3). */
function arccot(x: bigint, unit: bigint): bigint {
  let sum = 0n;
  for (let power = unit / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
  return sum;
}

/** The whole part and `count` digits, with no point. */
export function piInBase(base: number, count: number): string {
  const unit = BigInt(base) ** BigInt(count + GUARD_DIGITS);
  return (16n * arccot(5n, unit) - 4n * arccot(239n, unit)).toString(base).slice(0, -GUARD_DIGITS);
}

function openingOf(base: Base): { digits: string; grams: ReadonlySet<string> } {
  const known = openings.get(base);
  if (known) return known;
  const digits = piInBase(base, OPENING_DIGITS).slice(1);
  const grams = new Set(Array.from({ length: OPENING_DIGITS - GRAM }, (_, i) => digits.slice(i, i + GRAM)));
  openings.set(base, { digits, grams });
  return { digits, grams };
}

/** After the point. */
export const firstDigits = (base: Base): string => openingOf(base).digits;

/** How many of the first `count` digits are π's, if they start at `position`. */
export function inPlace(digits: string, base: Base, position = 1, count = 20): number {
  const pi = firstDigits(base);
  return [...digits.slice(0, count).toLowerCase()].filter((digit, i) => digit === pi[position - 1 + i])
    .length;
}

/** Whether the digits go on as π does from `position`, but for a few. */
export function fits(digits: string, base: Base, position = 1, share = 0.7): boolean {
  return digits !== '' && inPlace(digits, base, position) >= share * Math.min(digits.length, 20);
}

/** The text with a word for π where it is quoted rightly, rounded or not, in the base that is not `base`. */
export function withoutOtherBase(text: string, base: Base): string {
  const other = base === 10 ? 16 : 10;
  return text.replace(base === 10 ? /3\.(243f[\da-f]+)/gi : /3\.(1415\d+)/g, (all, digits: string) => {
    const pi = firstDigits(other).slice(0, digits.length);
    const rounded = pi.slice(0, -1) + (parseInt(pi.slice(-1), other) + 1).toString(other);
    return [pi, rounded].includes(digits.toLowerCase()) ? ' pi ' : all;
  });
}

/** Whether π's first decimals are among the first digits, after a counter or a whole part at most. */
export const opensSoon = (digits: string, base: Base): boolean =>
  fits(digits, base) || digits.slice(0, 12).toLowerCase().includes(firstDigits(base).slice(0, 5));

/** How many digits stand before the fraction in a number with no point: the 3, and any zeros before it. */
export function wholeLength(digits: string, base: Base): number {
  const zeros = /^0{0,20}(?=3)/.exec(digits)?.[0].length;
  const asFraction = inPlace(digits, base);
  if (zeros === undefined) return inPlace(digits.slice(1), base) >= asFraction + 3 ? 1 : 0;
  return asFraction >= inPlace(digits.slice(zeros + 1), base) + 3 ? 0 : zeros + 1;
}

/** Roughly how many digits of a fraction are π's, even if a lost or added digit has shifted them. */
export function likeness(digits: string, base: Base): number {
  const { grams } = openingOf(base);
  let shared = 0;
  for (let i = 0; i + GRAM <= digits.length; i++) if (grams.has(digits.slice(i, i + GRAM))) shared++;
  const chance = digits.length > 100 ? 3 : 0;
  const opening = fits(digits, base) ? inPlace(digits, base) : inPlace(digits, base, 1, 3) === 3 ? 3 : 0;
  return (shared > chance ? shared : 0) + opening;
}
