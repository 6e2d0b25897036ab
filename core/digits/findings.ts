// Compares each stretch and each value of a file with π.
import { digitOf, type FileBase, isWholeOfPi, toAscii, valueOf, ZERO } from './alphabet';
import type { DigitFile, Stretch, Value } from './read/digit-file';
import { firstDigits } from './opening';
import { LONGEST_SHIFT } from './shift';

/** One stretch, or one value, against π. */
export interface Finding {
  readonly stretch: Stretch | Value;
  readonly base: FileBase;
  /** Digits of π in that base, among which the stretch starts at index `offset`. */
  readonly pi: Uint8Array;
  readonly offset: number;
  /** The position of the first wrong digit, or 0 if the sign, the whole part or the exponent is wrong. */
  readonly firstWrong: number | null;
  /** The position of the first wrong digit after the point. */
  readonly firstWrongDecimal: number | null;
  readonly wrongCount: number;
  readonly rounded: boolean;
}

/** Digits of π, the first of which is at position `from`. */
interface Reference {
  readonly pi: Uint8Array;
  readonly from: number;
}

export const isValue = (stretch: Stretch): stretch is Value => 'text' in stretch;

/** How many digits of π it takes to judge a file's blocks: past the last, they tell rounding and dropped digits. */
export function referenceLength({ stretches }: DigitFile): number {
  const reach = (stretch: Stretch): number =>
    Math.max(stretch.first, ...stretch.otherFirsts) + stretch.digits.length;
  return stretches.reduce((most, stretch) => Math.max(most, reach(stretch)), 0) + LONGEST_SHIFT;
}

function countWrong(digits: Uint8Array, pi: Uint8Array, from = 0): number {
  let count = 0;
  for (let i = from; i < digits.length; i++) if (digits[i] !== pi[i]) count++;
  return count;
}

function firstDifference(digits: Uint8Array, pi: Uint8Array): number {
  for (let i = 0; i < digits.length; i++) if (digits[i] !== pi[i]) return i;
  return -1;
}

/** Rounding up adds one at `at`, and turns the top digits after it, if any, into zeros. */
function isRoundedUp(digits: Uint8Array, pi: Uint8Array, at: number, base: FileBase): boolean {
  if (pi.length <= digits.length || valueOf(pi[digits.length]) < base / 2) return false;
  const top = digitOf(base - 1);
  const carried = digits.subarray(at + 1).every((digit, i) => digit === ZERO && pi[at + 1 + i] === top);
  return carried && valueOf(digits[at]) === valueOf(pi[at]) + 1;
}

/** Where counters could mean several things, one meaning holds for the whole file: the one that clearly fits. */
function settled(stretches: readonly Stretch[], { pi, from }: Reference): readonly Stretch[] {
  const meanings = stretches.reduce((most, { otherFirsts }) => Math.max(most, otherFirsts.length), 0);
  if (meanings === 0) return stretches;
  const readings = Array.from({ length: meanings + 1 }, (_, i) =>
    stretches.map((stretch) => ({
      ...stretch,
      first: Math.max(1, stretch.otherFirsts[i - 1] ?? stretch.first),
    })),
  );
  const wrong = readings.map((reading) =>
    reading.reduce((sum, { digits, first }) => sum + countWrong(digits, pi.subarray(first - from)), 0),
  );
  const least = Math.min(...wrong);
  const total = stretches.reduce((sum, { digits }) => sum + digits.length, 0);
  return readings[wrong[0] - least >= Math.max(4, total / 4) ? wrong.indexOf(least) : 0];
}

function compare(stretch: Stretch, base: FileBase, { pi, from }: Reference, mayBeRounded: boolean): Finding {
  const { digits, first, whole } = stretch;
  const offset = first - from;
  const expected = pi.subarray(offset);
  const at = firstDifference(digits, expected);
  const rounded = at >= 0 && mayBeRounded && isRoundedUp(digits, expected, at, base);
  const wrongCount = at < 0 || rounded ? 0 : countWrong(digits, expected, at);
  const firstWrongDecimal = wrongCount > 0 ? first + at : null;
  const found = { stretch, base, pi, offset, firstWrongDecimal };
  if ((whole !== null && !isWholeOfPi(whole, base)) || (isValue(stretch) && stretch.isScaled))
    return { ...found, firstWrong: 0, wrongCount: wrongCount + 1, rounded: false };
  return { ...found, firstWrong: firstWrongDecimal, wrongCount, rounded };
}

function compareBlocks(file: DigitFile, reference: Reference): Finding[] {
  return settled(file.stretches, reference).map((stretch, i, all) => {
    // Only the end of a number is ever rounded: never a .ycd file, nor a row in a table of spot digits.
    const isEnd = i + 1 < all.length ? all[i + 1].first === 1 : file.complete;
    const isSpot = i > 0 && stretch.first > 1 && stretch.digits.length <= 20;
    return compare(stretch, file.base, reference, file.kind === 'text' && isEnd && !isSpot);
  });
}

/** Whether a block starts with this very value, so that the block's finding covers it. */
function startsWith({ stretch, base }: Finding, value: Value): boolean {
  const hasSameWhole = stretch.whole === value.whole || isWholeOfPi(value.whole ?? '3', base);
  const isSameNumber = stretch.first === 1 && base === value.base && hasSameWhole && !value.isScaled;
  return isSameNumber && firstDifference(value.digits, stretch.digits) < 0;
}

export interface Findings {
  /** Each block, and each value that is not the start of a block. No digit is in two of them. */
  readonly parts: readonly Finding[];
  /** Each value that is a whole number of the text, and not just the start of a longer block. */
  readonly values: readonly Finding[];
}

/** `pi` holds digits in the file's base from position `from` on, as far as some way past the last block. */
export function findings(file: DigitFile, pi: Uint8Array, from = 1): Findings {
  const blocks = compareBlocks(file, { pi, from });
  const blocksByLine = new Map<number, Finding[]>();
  for (const block of blocks.filter(({ stretch }) => stretch.first === 1))
    blocksByLine.set(block.stretch.line, [...(blocksByLine.get(block.stretch.line) ?? []), block]);
  const openings = new Map<FileBase, Uint8Array>(from === 1 ? [[file.base, pi]] : []);
  const [parts, values]: Finding[][] = [[...blocks], []];
  for (const value of file.values) {
    const opening = openings.get(value.base) ?? toAscii(firstDigits(value.base));
    openings.set(value.base, opening);
    const found = compare(value, value.base, { pi: opening, from: 1 }, true);
    const block = blocksByLine.get(value.line)?.find((known) => startsWith(known, value));
    if (!block) parts.push(found);
    if (!block || block.stretch.digits.length === value.digits.length) values.push(found);
  }
  return { parts, values };
}
