// Makes one verdict of the findings on a file's parts.
import { InputError } from '../errors';
import { type ExplainedLines, listLines } from '../explanation';
import { formatCount } from '../text';
import { fromAscii, wholeOfPi } from './alphabet';
import { type Finding, type Findings, isValue } from './findings';
import { describeDoubt, type DigitFile, lastOf, type Stretch } from './read/digit-file';
import type { LineLog } from './read/line-log';
import { describeShift, finalShift, type Shift } from './shift';
import { type CheckedValue, describeRanges, type FileVerdict, sizeOf } from './verdict';

/** A difference shows this many digits on either side of the wrong one. */
const CONTEXT = 10;

export function rangesOf(stretches: readonly Stretch[]): [number, number][] {
  const ranges: [number, number][] = [];
  for (const stretch of [...stretches].sort((a, b) => a.first - b.first)) {
    const open = ranges.at(-1);
    if (open && stretch.first <= open[1] + 1) open[1] = Math.max(open[1], lastOf(stretch));
    else ranges.push([stretch.first, lastOf(stretch)]);
  }
  return ranges;
}

/** The part with the earliest wrong position, or the first part if all are right. */
export function worstOf(parts: readonly Finding[]): Finding {
  const rank = ({ firstWrong }: Finding): number => firstWrong ?? Infinity;
  return parts.reduce((a, b) => (rank(b) < rank(a) ? b : a));
}

function differenceOf({
  stretch,
  base,
  pi,
  offset,
  firstWrong,
  firstWrongDecimal,
}: Finding): FileVerdict['difference'] {
  if (firstWrong === null) return null;
  const { digits, first, whole } = stretch;
  const both = (start: number, end: number): string[] =>
    [digits, pi.subarray(offset)].map((source) =>
      fromAscii(source.subarray(start, Math.min(end, digits.length))),
    );
  if (firstWrong === 0) {
    const isNear = firstWrongDecimal !== null && firstWrongDecimal <= 2 * CONTEXT;
    const [theirs, ours] = both(0, isNear ? Math.max(CONTEXT, firstWrongDecimal) : CONTEXT);
    return { from: 0, file: `${whole ?? ''}.${theirs}`, pi: `${wholeOfPi(base)}.${ours}` };
  }
  const start = Math.max(0, firstWrong - first - CONTEXT);
  const [theirs, ours] = both(start, firstWrong - first + CONTEXT + 1);
  return { from: first + start, file: theirs, pi: ours };
}

function shiftOf({ stretch, pi, offset, firstWrong }: Finding): Shift | null {
  return firstWrong ? finalShift(stretch.digits, pi, offset, firstWrong - stretch.first) : null;
}

function checkedValue({ stretch, firstWrong }: Finding): CheckedValue {
  const rightDecimals = firstWrong === null ? stretch.digits.length : Math.max(0, firstWrong - 1);
  return { line: stretch.line, text: isValue(stretch) ? stretch.text : '', rightDecimals, firstWrong };
}

/** Sentences on the worst part: its shift, its decimals if it is wrong before them, and where it stands. */
function faultNotes(worst: Finding, shifted: Shift | null, hasOthers: boolean): string[] {
  const { stretch, firstWrong, firstWrongDecimal } = worst;
  const notes: string[] = [];
  if (firstWrong === null) return notes;
  if (shifted) {
    const from = stretch.first + shifted.from;
    const isOneSlip = from <= firstWrong + Math.max(0, shifted.shift);
    const what = describeShift(shifted.shift);
    const slip = isOneSlip ? `${what} there` : `In all, ${what} before position ${formatCount(from)}`;
    notes.push(`${slip}, and the rest is right but for that shift.`);
  }
  if (firstWrong === 0 && firstWrongDecimal !== null)
    notes.push(`After the point, the first wrong digit is at position ${formatCount(firstWrongDecimal)}.`);
  if (hasOthers)
    notes.push(`The first wrong digit is in the number that starts on line ${formatCount(stretch.line)}.`);
  return notes;
}

export function fileNotes({ doubt, passedOver, notes }: DigitFile): string[] {
  const lines = `${passedOver.length === 1 ? 'line' : 'lines'} ${listLines(passedOver)}`;
  return [
    ...(doubt ? [doubt.message] : []),
    ...(passedOver.length > 0 ? [`Not checked: the digits on ${lines}.`] : []),
    ...notes,
  ];
}

/** Throws InputError for a file with a doubt, unless a digit is wrong, which it is whatever the doubt means. */
export function judge(file: DigitFile, { parts, values }: Findings): FileVerdict {
  const { base, doubt } = file;
  const inBase = parts.filter((part) => part.base === base);
  const ranges = rangesOf(inBase.map(({ stretch }) => stretch));
  const worst = worstOf(parts);
  const { firstWrong } = worst;
  if (doubt && firstWrong === null) {
    const isBefore = doubt.isUnread && parts.every(({ stretch }) => stretch.line <= doubt.line);
    const finding = `${describeRanges(base, ranges)} ${isBefore ? 'before it' : 'in the file'}: all right.`;
    throw new InputError(describeDoubt({ ...doubt, message: `${doubt.message} ${finding}` }));
  }
  const shifted = shiftOf(worst);
  const last = ranges[ranges.length - 1][1];
  const copies = parts.filter(({ stretch }) => stretch.first === 1).length;
  return {
    base,
    digits: sizeOf(ranges),
    firstPosition: ranges[0][0],
    ranges,
    firstWrong,
    wrongCount: parts.reduce((sum, { wrongCount }) => sum + wrongCount, 0),
    shift: shifted?.shift ?? null,
    lastDigitRounded:
      firstWrong === null && inBase.some(({ stretch, rounded }) => rounded && lastOf(stretch) === last),
    difference: differenceOf(worst),
    values: values.map(checkedValue),
    passedOver: file.passedOver,
    complete: file.complete && !doubt?.isUnread,
    notes: [
      ...faultNotes(worst, shifted, copies > 1),
      ...(copies > Math.max(1, values.length)
        ? [`The file holds π ${formatCount(copies)} times, and each copy was checked.`]
        : []),
      ...fileNotes(file),
    ],
  };
}

/** An explanation marks the first wrong line of this many blocks at most. */
const MOST_MARKED_BLOCKS = 1000;

/** What each line was taken for, with the wrong values and each block's first wrong line marked. */
export function explainLines(log: LineLog, { parts, values }: Findings): ExplainedLines[] {
  const valueLines = new Map<number, { isWrong: boolean }>();
  for (const { stretch, firstWrong } of values)
    valueLines.set(stretch.line, {
      isWrong: firstWrong !== null || valueLines.get(stretch.line)?.isWrong === true,
    });
  const wrongIndices = parts
    .filter(({ stretch, firstWrong }) => firstWrong !== null && !isValue(stretch))
    .slice(0, MOST_MARKED_BLOCKS)
    .map(
      ({ stretch, firstWrong }) => stretch.digits.byteOffset + Math.max(0, (firstWrong ?? 0) - stretch.first),
    );
  return log.explain({ values: valueLines, wrongIndices });
}
