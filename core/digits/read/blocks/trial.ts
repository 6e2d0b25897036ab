// A trial reads the opening lines under one layout, and says how well that went.
import { type FileBase, fromAscii, wholeOfPi } from '../../alphabet';
import { DigitStore } from '../digit-store';
import { firstDigits, fits, inPlace, likeness, wholeLength } from '../../opening';
import type { Line } from '../text/lines';
import { BlockReader } from './block-reader';
import type { Cursor } from './cursor';
import type { Layout } from './layout';
import { hasWord } from '../text/prose';
import { MANY_DIGITS } from '../text/runs';

/** A trial ends after this many digits or lines, or after this many lines in a row with no digits of the block. */
const MOST = { digits: 1200, lines: 400, idleLines: 16 };

/** What a layout made of the lines from `index` up to `end`. */
interface Sample {
  readonly base: FileBase;
  readonly index: number;
  readonly end: number;
  /** The text of the first line. */
  readonly text: string;
  readonly cursor: Cursor;
  readonly first: number;
  readonly whole: string | null;
  readonly wholeDigits: number;
  readonly digits: string;
  /** Each stretch of the digits lies after the one before. */
  readonly isInOrder: boolean;
}

export interface Trial extends Sample {
  readonly layout: Layout;
  /** The digits start as π does, or say where they start. */
  readonly isPi: boolean;
  readonly score: number;
}

/** The digits of a sample are meant as π if any of these holds. */
const MEANT_AS_PI: Readonly<Record<string, (sample: Sample) => boolean>> = {
  /** Counters that mostly agree put them at a later position: `1857780532 : 960`. */
  isPlaced({ first, digits, cursor, isInOrder }) {
    // Short rows whose counters leap back and forth are a table read the wrong way round: `11: 8979323846`.
    // Short rows that grow wider are a table of something else, such as how often each digit occurs.
    const growsWider = cursor.rows > 1 && cursor.width > cursor.widthBefore;
    if (cursor.width < 5 && (!isInOrder || growsWider)) return false;
    return first > 2 * MANY_DIGITS && digits.length >= 5 && cursor.disagreed < Math.max(1, cursor.rows - 1);
  },

  /** They follow "3.", and are many or have no word beside them: `3.9081790817…`. */
  followsThree: ({ first, whole, digits, text, base }) =>
    first === 1 &&
    base !== 2 &&
    whole === '3' &&
    (digits.length >= MANY_DIGITS || !hasWord(text) || /(?:π|\bpi)\W*3|3\.\d{20}/i.test(text)),

  /** Far more of them are π's than chance would make, however they start. Chance makes half of all bits right. */
  isMostlyPi: ({ first, digits, base }) =>
    first === 1 && inPlace(digits, base, 1, Infinity) > 10 + digits.length * (base === 2 ? 0.7 : 1 / 3),

  /** They start as π does. Within a sentence it takes ten, or π's name: not `Ticket 314159265 was served`. */
  opensAsPi(sample) {
    const { first, digits, base, text } = sample;
    const isInSentence = hasWord(text) && !/π|\bpi\b|"d(?:igits?)?"/i.test(text);
    const least = hasWord(text) ? 4 : Math.min(3, Math.max(1, digits.length));
    if (first !== 1 || (isInSentence && digits.length < 10) || !opens(sample)) return false;
    return likeness(digits, base) >= (digits.length >= MANY_DIGITS ? 3 : least);
  },
};

function opens({ digits, base, wholeDigits }: Sample): boolean {
  if (base === 2) return digits.length >= 12 && fits(digits, base, 1, 0.85);
  const isShifted =
    wholeDigits > 0 && digits.length > 20 && firstDigits(base).slice(0, 30).includes(digits.slice(9, 20));
  return inPlace(digits, base, 1, 3) === 3 || fits(digits, base) || isShifted;
}

const isHeading = ({ text }: Line): boolean => /\p{L}|[\]):]/u.test(text) && !/(?:\d\W?){15}|3\./.test(text);

/** Reads until the block ends, a line is unclear or there are enough digits. `length` counts the block's digits. */
function readBlock(
  lines: readonly Line[],
  index: number,
  layout: Layout,
): { cursor: Cursor | null; store: DigitStore; end: number; length: number } {
  const store = new DigitStore();
  const reader = new BlockReader(layout, store);
  for (const heading of lines.slice(Math.max(0, index - 2), index).filter(isHeading)) reader.push(heading);
  const skipped = store.length;
  let [cursor, end, length]: [Cursor | null, number, number] = [null, index, 0];
  for (let i = index; i < Math.min(lines.length, index + MOST.lines) && length < MOST.digits; i++) {
    const kind = reader.push(lines[i], i === index);
    cursor ??= reader.context.cursor;
    if (reader.context.cursor !== cursor) break;
    if (store.length - skipped > length) [end, length] = [i + 1, store.length - skipped];
    if (kind === 'unclear' || !cursor || i >= end + MOST.idleLines) break;
  }
  return { cursor, store, end, length };
}

function sampleOf(lines: readonly Line[], index: number, layout: Layout): Sample | null {
  const { cursor, store, end, length } = readBlock(lines, index, layout);
  if (!cursor) return null;
  const { base, at } = layout;
  const { text, number } = lines[index];
  const own = store.stretches().filter(({ line }) => line >= number);
  const stretches = cursor.rows === 0 ? [] : own.slice(0, cursor.jumps + 1);
  const read = stretches.map(({ digits }) => fromAscii(digits.subarray(0, MOST.digits))).join('');
  const { first, whole } = stretches[0] ?? { first: 1, whole: /\b3[.,]/.test(text) ? wholeOfPi(base) : null };
  const wholeDigits = whole === null && first === 1 && at === undefined ? wholeLength(read, base) : 0;
  const digits = read.slice(wholeDigits, Math.min(length, MOST.digits));
  const isInOrder = stretches.every((stretch, i) => i === 0 || stretch.first > stretches[i - 1].first);
  return { base, index, end, text, cursor, first, whole, wholeDigits, digits, isInOrder };
}

const hasBareCounters = ({ bare }: Layout): boolean => bare.lead !== 'none' || bare.trail !== 'none';

/** A slice that the user has placed needs few letters to be hex, as `85895585A0428B` is: one in this many digits. */
const DIGITS_PER_LETTER = 20;

function isPlacedHex(digits: string, { at }: Layout): boolean {
  const letters = digits.replace(/\d/g, '').length;
  return at !== undefined && digits.length >= 4 && letters * DIGITS_PER_LETTER >= digits.length;
}

function isPlausible({ cursor, digits, base }: Sample, layout: Layout, like: number): boolean {
  // A group of digits can pass for a counter once by chance, but hardly twice, or when it is set apart.
  const needed = like < MANY_DIGITS ? 2 + 2 * cursor.disagreed : 2;
  if (hasBareCounters(layout) && cursor.evidence < needed) return false;
  if (base === 2) return /^[01]{12}/.test(digits) && digits.replace(/[01]/g, '').length <= digits.length / 20;
  const letters = digits.slice(digits.length < MANY_DIGITS ? 0 : 8).replace(/\d/g, '').length;
  return base === 10 || like > 0 || (letters >= 3 && digits.length >= 8) || isPlacedHex(digits, layout);
}

/** Agreeing counters count for this much at most, so that likeness to π decides where there is any. */
const MOST_COUNTER_SCORE = 40;

/** Returns null for a layout that cannot be the file's. */
export function tryLayout(lines: readonly Line[], index: number, layout: Layout): Trial | null {
  const sample = sampleOf(lines, index, layout);
  if (!sample) return null;
  const { cursor, digits, wholeDigits } = sample;
  const { evidence, disagreed, jumps, rows } = cursor;
  const like = likeness(digits, layout.base);
  // A slice that is written as `0x92179820` is hex, with or without letters.
  const isMarkedHex = layout.at !== undefined && /^\s*0x\d+\s*$/i.test(lines[index].raw);
  if (isMarkedHex && layout.base !== 16) return null;
  if (!isPlausible(sample, layout, like) && (!isMarkedHex || hasBareCounters(layout))) return null;
  const counters = hasBareCounters(layout)
    ? Math.min(Math.max(0, evidence - disagreed), MOST_COUNTER_SCORE)
    : 0;
  // Where nothing else tells, the layout that reads more digits wins, and binary wins over decimal.
  const tieBreak = like ? 0 : digits.length / 1e4 + Number(layout.base === 2) / 2;
  return {
    ...sample,
    layout: {
      ...layout,
      wholeDigits: wholeDigits || layout.wholeDigits,
      sampled: jumps >= 2 && 3 * jumps >= rows,
    },
    isPi: layout.at !== undefined || Object.values(MEANT_AS_PI).some((rule) => rule(sample)),
    score: like + counters - Math.min(disagreed, 2) + tieBreak,
  };
}
