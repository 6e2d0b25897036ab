import { formatCount } from '../text';
import type { Base } from './alphabet';
import type { FileVerdict } from './judge';

const MOST_NAMED_RANGES = 6;

export const sizeOf = (ranges: FileVerdict['ranges']): number =>
  ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);

/** "1,000 decimals", with their positions unless they are the first. */
export function digitCount(
  base: Base,
  ranges: FileVerdict['ranges'],
  count: number = sizeOf(ranges),
): string {
  const counted = `${formatCount(count)} ${base === 10 ? 'decimal' : 'hex digit'}${count === 1 ? '' : 's'}`;
  if (ranges.length === 1 && ranges[0][0] === 1) return counted;
  const named = ranges
    .slice(0, MOST_NAMED_RANGES)
    .map((range) => [...new Set(range)].map(formatCount).join(' to '));
  const others = ranges.length - named.length;
  return `${counted} (${named.join('; ')}${others > 0 ? `; and ${formatCount(others)} more` : ''})`;
}

function findingOf({ firstWrong, lastDigitRounded }: FileVerdict): string {
  if (firstWrong === null)
    return lastDigitRounded ? 'right, with the last one correctly rounded up' : 'all right';
  if (firstWrong === 0) return 'the number before the point is wrong';
  return `the first wrong one is at position ${formatCount(firstWrong)}`;
}

/** A verdict in sentences, the finding first, for the command and the window alike. */
export function describeVerdict(verdict: FileVerdict): string[] {
  const { base, ranges, wrongCount, shift, notes } = verdict;
  const count =
    wrongCount === 1
      ? 'No other digit is wrong.'
      : `${formatCount(wrongCount)} digits ${shift === null ? 'are wrong' : 'differ from π’s at their position'}.`;
  return [
    `${digitCount(base, ranges, verdict.digits)}: ${findingOf(verdict)}.`,
    ...(wrongCount > 0 ? [count] : []),
    ...notes,
  ];
}
