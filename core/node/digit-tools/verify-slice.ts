// Compares a short hex slice that lies far out with digits that are extracted there, without those before.
import { toAscii } from '../../digits/alphabet';
import { extractionSeconds } from '../../digits/extract/extract';
import type { ExtractProgress } from '../../digits/extract/progress';
import { findings } from '../../digits/findings';
import { judge } from '../../digits/judge';
import { type DigitFile, lastOf } from '../../digits/read/digit-file';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { estimateJob } from '../../methods/job/estimate';
import { formatCount } from '../../text';
import { type ExtractOptions, extractUnchecked } from '../extract/extract-digits';
import { availableMemory } from '../machine/memory';
import { type Checked, referenceSpec } from './verify-digits';

/** Up to here a whole run is over at once, and it tells longer shifts. */
const NEAR_POSITIONS = 100_000;
/** So many digits are extracted on either side of the slice, to tell rounding and a shift. */
const MARGIN = 16;

const HOW =
  'Checked by extraction: Bellard’s formula gave the hex digits there, without those before, and an error bound proves each.';

export interface Extraction {
  readonly position: number;
  readonly count: number;
}

export interface SliceOptions extends Pick<ExtractOptions, 'signal' | 'threads'> {
  /** Hears how far an extraction is. A check that computes π whole has events instead. */
  readonly onExtracting?: (progress: ExtractProgress) => void;
}

/** The digits to extract for a file, or null if it is better compared with a whole run, of at most `limit` digits. */
export function extractionFor(file: DigitFile, limit: number = LIMITS.decimals): Extraction | null {
  if (file.base !== 16 || file.stretches.length === 0) return null;
  const readings = file.stretches.flatMap((stretch) =>
    [stretch.first, ...stretch.otherFirsts].map((first) => ({ ...stretch, first })),
  );
  const first = readings.reduce((least, reading) => Math.min(least, reading.first), Infinity);
  const last = readings.reduce((most, reading) => Math.max(most, lastOf(reading)), 0);
  const isPastLimit = file.stretches.some((stretch) => lastOf(stretch) > limit);
  // A counter that could mean several things moves a slice by a row at most, which may double its span.
  const isShort = last - first < 2 * LIMITS.extractedSlice;
  if (!isShort || first <= NEAR_POSITIONS) {
    if (!isPastLimit) return null;
    throw new InputError(
      `Past the limit of ${formatCount(limit)} digits, only one hex slice can be checked. Choose it with --lines.`,
    );
  }
  const extraction = { position: first - MARGIN, count: last - first + 1 + 2 * MARGIN };
  if (isPastLimit) return extraction;
  const whole = estimateJob(referenceSpec(file), 1);
  const isCheaper = extractionSeconds(extraction.position, extraction.count) < whole.seconds;
  return isCheaper || whole.memoryBytes > availableMemory() ? extraction : null;
}

export async function checkSlice(
  file: DigitFile,
  extraction: Extraction,
  { signal, threads, onExtracting }: SliceOptions,
): Promise<Checked> {
  const { digits } = await extractUnchecked({ ...extraction, signal, threads, onProgress: onExtracting });
  const found = findings(file, toAscii(digits), extraction.position);
  return { found, verdict: () => judge({ ...file, notes: [...file.notes, HOW] }, found) };
}
