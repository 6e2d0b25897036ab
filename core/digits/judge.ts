import { InputError } from '../errors';
import { formatCount } from '../text';
import { type Base, digitOf, fromAscii, valueOf, ZERO } from './alphabet';
import { digitCount, sizeOf } from './describe-verdict';
import { type DigitFile, lastOf, type Stretch } from './read/digit-file';

/** What checking a digit file found. Position 1 is the first digit after the point. */
export interface FileVerdict {
  readonly base: 10 | 16;
  /** How many digits after the point the verdict is on. A position that the file holds twice counts once. */
  readonly digits: number;
  /** The position of the first of them: 1, but for a slice, a tail or a later block of a `.ycd` set. */
  readonly firstPosition: number;
  /** The first and last position of each stretch that was checked, in order. */
  readonly ranges: readonly (readonly [number, number])[];
  /** The position of the first wrong digit (0 for the one before the point), or null if the file is right. */
  readonly firstWrong: number | null;
  /** How many digits in `ranges` differ from π's at their position. */
  readonly wrongCount: number;
  /** −n or +n if the digits are right again to their end after n were dropped or inserted; else null. */
  readonly shift: number | null;
  /** The file is π rounded up at its last digit, not truncated. That is no fault. */
  readonly lastDigitRounded: boolean;
  /** Both versions of the digits around `firstWrong`, from position `from`. Null if the file is right. */
  readonly difference: { readonly from: number; readonly file: string; readonly pi: string } | null;
  /** False if the file goes on past what could be checked. `notes` or the limit say why. */
  readonly complete: boolean;
  /** Sentences for the user, such as what was passed over as text. Their wording may change. */
  readonly notes: readonly string[];
}

/** One stretch against π. */
export interface Finding {
  readonly stretch: Stretch;
  /** π from the stretch's first position on. */
  readonly pi: Uint8Array;
  readonly firstWrong: number | null;
  readonly wrongCount: number;
  readonly rounded: boolean;
}

const CONTEXT = 10;
/** The most dropped or inserted digits that are recognised. */
const LONGEST_SHIFT = 10_000;
/** Right digits that show a shift, beyond one for each digit of its size: chance gives them once in 10^5 files. */
const SHIFT_EVIDENCE = 6;

/** How many digits of π it takes to judge a file: past its last, they tell rounding and dropped digits. */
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
function isRoundedUp(digits: Uint8Array, pi: Uint8Array, at: number, base: Base): boolean {
  if (pi.length <= digits.length || valueOf(pi[digits.length]) < base / 2) return false;
  const top = digitOf(base - 1);
  const carried = digits.subarray(at + 1).every((digit, i) => digit === ZERO && pi[at + 1 + i] === top);
  return carried && valueOf(digits[at]) === valueOf(pi[at]) + 1;
}

/** Where counters could mean several things, one meaning holds for the whole file: the one that clearly fits. */
function settled(stretches: readonly Stretch[], reference: Uint8Array): readonly Stretch[] {
  const meanings = stretches.reduce((most, { otherFirsts }) => Math.max(most, otherFirsts.length), 0);
  if (meanings === 0) return stretches;
  const readings = Array.from({ length: meanings + 1 }, (_, i) =>
    stretches.map((stretch) => ({
      ...stretch,
      first: Math.max(1, stretch.otherFirsts[i - 1] ?? stretch.first),
    })),
  );
  const wrong = readings.map((reading) =>
    reading.reduce((sum, { digits, first }) => sum + countWrong(digits, reference.subarray(first - 1)), 0),
  );
  const least = Math.min(...wrong);
  const total = stretches.reduce((sum, { digits }) => sum + digits.length, 0);
  return readings[wrong[0] - least >= Math.max(4, total / 4) ? wrong.indexOf(least) : 0];
}

/** `reference` is π after the point from position 1, `referenceLength` digits of it. */
export function findings(file: DigitFile, reference: Uint8Array): Finding[] {
  return settled(file.stretches, reference).map((stretch, i, all) => {
    const { digits, first, whole } = stretch;
    const pi = reference.subarray(first - 1);
    const at = firstDifference(digits, pi);
    // Only the end of a number is ever rounded, and a .ycd file never.
    const isEnd = i + 1 < all.length ? all[i + 1].first === 1 : file.complete && !file.doubt?.stopped;
    const rounded = at >= 0 && file.kind === 'text' && isEnd && isRoundedUp(digits, pi, at, file.base);
    const wrongCount = at < 0 || rounded ? 0 : countWrong(digits, pi, at);
    if (whole !== null && !/^0*3$/.test(whole))
      return { stretch, pi, firstWrong: 0, wrongCount: wrongCount + 1, rounded: false };
    return { stretch, pi, firstWrong: wrongCount > 0 ? first + at : null, wrongCount, rounded };
  });
}

/** The smallest shift under which the stretch ends in π's digits, and the position from which it does. */
function shiftOf(
  { stretch, firstWrong }: Finding,
  reference: Uint8Array,
): { shift: number; from: number } | null {
  const { digits, first } = stretch;
  const fault = Math.max(0, (firstWrong ?? 0) - first);
  // The very last digit may be rounded.
  const end = digits.length - 1;
  for (let size = 0; size <= LONGEST_SHIFT; size++) {
    for (const shift of [-size, size]) {
      let from = end;
      while (from > fault && digits[from - 1] === reference[first + from - 2 - shift]) from--;
      if (end - from >= SHIFT_EVIDENCE + String(size).length)
        return size === 0 ? null : { shift, from: first + from };
    }
  }
  return null;
}

function shiftNote({ shift, from }: { shift: number; from: number }, firstWrong: number): string {
  const size = Math.abs(shift);
  const what = `${formatCount(size)} ${size === 1 ? 'digit was' : 'digits were'} ${shift < 0 ? 'dropped' : 'inserted'}`;
  return from <= firstWrong + Math.max(0, shift)
    ? `${what} there, and the rest is right but for that shift.`
    : `In all, ${what} before position ${formatCount(from)}, and the rest is right but for that shift.`;
}

function differenceOf({ stretch, pi, firstWrong }: Finding): FileVerdict['difference'] {
  const { digits, first, whole } = stretch;
  const between = (source: Uint8Array, start: number, end: number): string =>
    fromAscii(source.subarray(start, Math.min(end, digits.length)));
  if (firstWrong === null) return null;
  if (firstWrong === 0)
    return { from: 0, file: `${whole}.${between(digits, 0, CONTEXT)}`, pi: `3.${between(pi, 0, CONTEXT)}` };
  const [start, end] = [Math.max(0, firstWrong - first - CONTEXT), firstWrong - first + CONTEXT + 1];
  return { from: first + start, file: between(digits, start, end), pi: between(pi, start, end) };
}

export function rangesOf(stretches: readonly Stretch[]): [number, number][] {
  const ranges: [number, number][] = [];
  for (const stretch of [...stretches].sort((a, b) => a.first - b.first)) {
    const open = ranges.at(-1);
    if (open && stretch.first <= open[1] + 1) open[1] = Math.max(open[1], lastOf(stretch));
    else ranges.push([stretch.first, lastOf(stretch)]);
  }
  return ranges;
}

/** Throws InputError for a file with a doubt, unless a digit is wrong whatever the doubt means. */
export function judge(
  file: DigitFile,
  reference: Uint8Array,
  found: readonly Finding[] = findings(file, reference),
): FileVerdict {
  const { base, doubt } = file;
  const stretches = found.map(({ stretch }) => stretch);
  const ranges = rangesOf(stretches);
  const rank = ({ firstWrong }: Finding): number => firstWrong ?? Infinity;
  const worst = found.reduce((a, b) => (rank(b) < rank(a) ? b : a));
  const { firstWrong } = worst;
  // The digits just before the place where reading stopped may be part of what could not be read.
  const isNearStop =
    doubt?.stopped &&
    worst === found.at(-1) &&
    (firstWrong === 0 || rank(worst) > lastOf(worst.stretch) - 2 * CONTEXT);
  if (doubt && (firstWrong === null || isNearStop)) {
    const before = `${digitCount(base, ranges)} ${doubt.stopped ? 'before it' : 'in the file'}`;
    const finding = firstWrong === null ? 'all right' : `wrong at position ${formatCount(firstWrong)}`;
    throw new InputError(`${doubt.message} ${before}: ${finding}.`);
  }

  const shifted = firstWrong ? shiftOf(worst, reference) : null;
  const copies = stretches.filter(({ first }) => first === 1).length;
  const where =
    firstWrong === null
      ? ''
      : ` The first wrong digit is in the part that starts on line ${formatCount(worst.stretch.line)}.`;
  return {
    base,
    digits: sizeOf(ranges),
    firstPosition: ranges[0][0],
    ranges,
    firstWrong,
    wrongCount: found.reduce((sum, { wrongCount }) => sum + wrongCount, 0),
    shift: shifted?.shift ?? null,
    lastDigitRounded:
      firstWrong === null &&
      found.some(({ stretch, rounded }) => rounded && lastOf(stretch) === ranges[ranges.length - 1][1]),
    difference: differenceOf(worst),
    complete: file.complete && !doubt?.stopped,
    notes: [
      ...(shifted && firstWrong ? [shiftNote(shifted, firstWrong)] : []),
      ...(copies > 1
        ? [`The file holds π ${formatCount(copies)} times, and each copy was checked.${where}`]
        : []),
      ...(doubt ? [doubt.stopped ? `${doubt.message} The file was checked that far.` : doubt.message] : []),
      ...file.notes,
    ],
  };
}
