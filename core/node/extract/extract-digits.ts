// This shares an extraction's terms among threads, for `tanpi extract`, the library, the window and `verify`.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import {
  checkExtraction,
  DEFAULT_COUNT,
  extractHexDigits,
  type TermRange,
} from '../../digits/extract/extract';
import type { ExtractProgress } from '../../digits/extract/progress';
import { messageOf, RunError } from '../../errors';
import { memoryFailure } from '../machine/memory';
import { THREAD_LIMITS, threadCount } from '../machine/threads';

/** The build defines this as the text of thread.ts, bundled. */
declare const EXTRACT_THREAD: string;

/** A thread sums so many terms in some hundredths of a second, and an abort is heard between two such pieces. */
const termsPerPiece = ({ limbs }: TermRange): number => Math.ceil(2 ** 20 / (32 + limbs));
/** Progress is reported no more often than this, but for its end. */
const REPORT_SECONDS = 0.05;

export interface ExtractOptions {
  /** Position 1 is the first hex digit after the point. */
  readonly position: number;
  /** How many digits to give: 16 by default, and at most 1,000. */
  readonly count?: number;
  /** The most threads to use. By default there is one for each core. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ExtractProgress) => void;
}

export interface ExtractResult {
  readonly position: number;
  readonly count: number;
  /** The hex digits, in lower case. An error bound has proven each of them. */
  readonly digits: string;
  readonly wallSeconds: number;
}

async function sumOn(worker: Worker, range: TermRange): Promise<bigint> {
  worker.postMessage(range);
  const [sum] = await once(worker, 'message').catch((error: unknown) => {
    throw memoryFailure(messageOf(error)) ?? new RunError(messageOf(error));
  });
  return sum;
}

/** `onPiece` hears what share is done, and ends the work if it throws. No thread outlives the promise. */
async function sumOnThreads(
  range: TermRange,
  mostThreads: number,
  onPiece: (fraction: number) => void,
): Promise<bigint> {
  const terms = range.to - range.from;
  const workers: Worker[] = [];
  let next = range.from;
  let summed = 0;
  let total = 0n;
  let isOver = false;

  async function runThread(): Promise<void> {
    const worker = new Worker(EXTRACT_THREAD, { eval: true, execArgv: [], resourceLimits: THREAD_LIMITS });
    workers.push(worker);
    while (next < range.to) {
      const piece = { ...range, from: next, to: Math.min(range.to, next + termsPerPiece(range)) };
      next = piece.to;
      const sum = await sumOn(worker, piece);
      if (isOver) return;
      total += sum;
      summed += piece.to - piece.from;
      onPiece(summed / terms);
    }
  }

  try {
    const threads = Math.min(mostThreads, Math.ceil(terms / termsPerPiece(range)));
    await Promise.all(Array.from({ length: threads }, runThread));
    return total;
  } finally {
    isOver = true;
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** Takes the position and the count on trust. When the signal aborts, it rejects with the signal's reason. */
export async function extractUnchecked(options: ExtractOptions & { count: number }): Promise<ExtractResult> {
  const { position, count, signal, onProgress } = options;
  signal?.throwIfAborted();
  const threads = threadCount(options.threads);
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let due = 0;
  const onPiece = (fraction: number): void => {
    if (seconds() >= due || fraction === 1) {
      due = seconds() + REPORT_SECONDS;
      onProgress?.({ fraction, seconds: seconds() });
    }
    signal?.throwIfAborted();
  };
  const digits = await extractHexDigits(position, count, (range) => sumOnThreads(range, threads, onPiece));
  return { position, count, digits, wallSeconds: seconds() };
}

/** Extracts what a user asks for. Bad input is refused before any computing. */
export async function extractOnThreads(options: ExtractOptions): Promise<ExtractResult> {
  const { position, count = DEFAULT_COUNT } = options;
  checkExtraction(position, count);
  return extractUnchecked({ ...options, count });
}
