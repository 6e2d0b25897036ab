// The reading, checking, searching and extracting behind the Digits view.
import type { FileBase } from '../../core/digits/alphabet';
import type { ExtractProgress } from '../../core/digits/extract/progress';
import type { Finding } from '../../core/digits/findings';
import { PLAIN_PREFIX } from '../../core/digits/formats';
import { worstOf } from '../../core/digits/judge';
import { type DigitFile, digitsOf, type Stretch } from '../../core/digits/read/digit-file';
import { markFaults } from '../../core/digits/shift';
import { countDigits } from '../../core/digits/statistics';
import { LIMITS } from '../../core/limits';
import { parseSelection, type SelectionText } from '../../core/line-selection';
import { examineFile } from '../../core/node/digit-tools/verify-file';
import { extractOnThreads } from '../../core/node/extract/extract-digits';
import { writeAtomically } from '../../core/node/files/atomic-write';
import { requireDiskSpace } from '../../core/node/files/disk-space';
import { countInPlain, findInPlain, plainChunks, type DigitSearch } from '../../core/node/files/plain-file';
import type { OpenedDigits, OpenProgress, Part, Strip } from '../contract/digits';
import type { TaskContext } from './task';

/** A table of spot digits may have thousands of parts. The longest and the first wrong one are always shown. */
const MOST_PARTS = 100;

interface Opening extends SelectionText {
  readonly path: string;
  /** The start of the names of the files to write. */
  readonly copy: string;
  readonly threads: number;
  readonly at?: number;
}

/** Writes digits in the plain format, where any of them is one read away. The `id` of a strip is a path here. */
async function saveStrip(
  id: string,
  { first, digits }: Stretch,
  base: FileBase,
  signal: AbortSignal,
): Promise<Strip> {
  requireDiskSpace([{ path: id, bytes: digits.length, name: 'a copy of its digits' }], 'Showing this file');
  await writeAtomically(id, [PLAIN_PREFIX, digits], { signal });
  return { id, base, offset: first - 1, length: digits.length };
}

async function partOf(finding: Finding, strip: Strip, signal: AbortSignal): Promise<Part> {
  const { stretch, pi, offset, base, firstWrong, firstWrongDecimal } = finding;
  const part = { strip, faults: null, slips: [], faultCount: 0, firstWrong, line: stretch.line };
  if (firstWrongDecimal === null) return part;
  const { marks, ...found } = markFaults(stretch.digits, pi, offset);
  return {
    ...part,
    ...found,
    faults: await saveStrip(`${strip.id}-faults`, { ...stretch, digits: marks }, base, signal),
  };
}

/** Two stretches start at the same digit of the file, though a check may have moved or shortened one. */
const isSameStretch = ({ digits: a }: Stretch, { digits: b }: Stretch): boolean =>
  a.buffer === b.buffer && a.byteOffset === b.byteOffset;

async function openDigits(
  { path, copy, threads, at, ...selection }: Opening,
  { signal, emit }: TaskContext<OpenProgress>,
): Promise<OpenedDigits> {
  let longest: { stretch: Stretch; strip: Strip } | undefined;
  // Digits whose counters could mean several positions are shown only once π has told which.
  function report(fraction: number): void {
    emit({ strip: longest?.stretch.otherFirsts.length === 0 ? longest.strip : null, fraction });
  }
  async function onRead(file: DigitFile): Promise<void> {
    const stretch = digitsOf(file).reduce((a, b) => (b.digits.length > a.digits.length ? b : a));
    longest = { stretch, strip: await saveStrip(copy, stretch, file.base, signal) };
    report(0);
  }
  const examined = await examineFile(path, {
    ...parseSelection(selection),
    at,
    limit: LIMITS.appDecimals,
    explain: true,
    signal,
    threads,
    onRead,
    onEvent: (event) => event.type === 'progress' && report(event.fraction),
    onExtracting: ({ fraction }) => report(fraction),
  });
  const explanation = examined.explanation ?? [];
  if (examined.refusal) return { verdict: null, refusal: examined.refusal.message, explanation, parts: [] };

  const worst = worstOf(examined.found.parts);
  const parts: Part[] = [];
  for (const [i, finding] of examined.found.parts.entries()) {
    const { stretch, base } = finding;
    const saved = longest &&
      isSameStretch(stretch, longest.stretch) && { ...longest.strip, offset: stretch.first - 1 };
    if (i >= MOST_PARTS && !saved && finding !== worst) continue;
    parts.push(
      await partOf(finding, saved || (await saveStrip(`${copy}-${i}`, stretch, base, signal)), signal),
    );
  }
  return {
    verdict: examined.verdict,
    refusal: null,
    explanation,
    parts: parts.sort((a, b) => a.line - b.line),
  };
}

async function extractDigits(
  wanted: { position: number; count: number; threads: number },
  { signal, emit }: TaskContext<ExtractProgress>,
): Promise<string> {
  return (await extractOnThreads({ ...wanted, signal, onProgress: emit })).digits;
}

export const digitsTasks = {
  openDigits,
  extractDigits,
  findDigits: ({ path, ...search }: DigitSearch & { path: string }, { signal }: TaskContext) =>
    findInPlain(path, search, signal),
  countMatches: ({ path, digits }: { path: string; digits: string }, { signal }: TaskContext) =>
    countInPlain(path, digits, signal),
  countDigits: ({ path, base }: { path: string; base: FileBase }, { signal }: TaskContext) =>
    countDigits(plainChunks(path, signal), base),
};
