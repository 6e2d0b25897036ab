// This file decides how a job divides the kernel's memory, and estimates how much memory it takes in all.
import { MOST_POINTS, pointsFor, spectrumBytes } from '../../arithmetic/kernel/lengths';
import { mapMemory, type MemoryPlan } from '../../arithmetic/kernel/memory-map';
import type { JobSpec } from './spec';

/** Returns the size of one number of the full precision. */
const numberBytes = ({ decimals, base }: JobSpec): number => (decimals * Math.log2(base)) / 8 + 256;

/** Gaussian numbers multiply faster in one transform, which needs twice the stack. They get it up to this size. */
const GAUSSIAN_STACK_BYTES = 150e6;
/** The copy of a number from outside the kernel's memory adds 9 bytes to the 64.5 that two spectra take for a point. */
const STAGING = 1.14;
/**
 * A plain run holds up to so many numbers of the full precision at once, with the gaps between them. The measured
 * figures are 14 for the tangent method and 18.1 for the rational one. A full heap costs only time.
 */
const HEAP_NUMBERS = 18;
/** Outside the heap there are no gaps. The measured figures are 10.7 for k27, and up to 13.2 for other lanes. */
const OUTSIDE_NUMBERS = 14;
/** A run may hold so many more with a slow formula, and with a seed of nearly all digits. */
const FORMULA_NUMBERS = 3;
const SEED_NUMBERS = 4;
/** The measured figure for Chudnovsky's series is 11.1. */
const CHUDNOVSKY_NUMBERS = 13;

/** In a run that does not fit, one number gets at most this share of the heap. The rest is left to the many short ones. */
const MAX_NUMBER_SHARE = 1 / 12;

export function planMemory(spec: JobSpec, threads: number): MemoryPlan {
  const bytes = numberBytes(spec);
  const twoSpectra = (productBytes: number): number =>
    2 * spectrumBytes(pointsFor(productBytes / 4)) + 2 ** 20;
  const gaussian = spec.method === 'tangent' && twoSpectra(4 * bytes) <= GAUSSIAN_STACK_BYTES;
  const spectra = Math.max(2 ** 22 + threads * 2 ** 19, twoSpectra((gaussian ? 4 : 2) * bytes));
  const plan = { threads, stackBytes: STAGING * Math.min(spectra, 2 * spectrumBytes(MOST_POINTS)) };
  const { heap, end } = mapMemory(plan);
  if (end - heap >= HEAP_NUMBERS * bytes) return plan;
  const heapBytes = Math.min(bytes, end - heap);
  return { ...plan, heapBytes, maxNumberBytes: MAX_NUMBER_SHARE * heapBytes };
}

/** More threads hold more subtrees at once. The measured total is up to 21.1 numbers, on 16 to 64 threads. */
const numbersForThreads = (threads: number): number => 1.7 * Math.max(0, Math.log2(threads) - 2);

/** These cover an engine and its compiled code, which on Node 20 take about 60 MB, and 11 MB a thread. */
const PROCESS_BYTES = 110e6;
const THREAD_BYTES = 20e6;

/** Returns an upper bound on the peak memory of the whole process. */
export function peakMemory(spec: JobSpec, threads: number): number {
  const { stackBytes, heapBytes } = planMemory(spec, threads);
  // Where the numbers stay outside, the threads' subtrees are cut to fit the heap.
  const plain = heapBytes === undefined ? HEAP_NUMBERS + numbersForThreads(threads) : OUTSIDE_NUMBERS;
  const count =
    spec.method === 'chudnovsky' ? CHUDNOVSKY_NUMBERS : plain + (spec.formula === null ? 0 : FORMULA_NUMBERS);
  const numbers = (heapBytes ?? 0) + count * numberBytes(spec);
  // The twiddle factors of all lengths take under a tenth of the stack.
  return PROCESS_BYTES + threads * THREAD_BYTES + 1.1 * stackBytes + numbers + spec.decimals;
}

/** Returns what a seed, and the hex digits of a decimal job, add to that peak. */
export function extraMemory(spec: JobSpec, seedDigits: number, alsoHex: boolean): number {
  const bytes = numberBytes(spec);
  return (seedDigits > 0 ? seedDigits + SEED_NUMBERS * bytes : 0) + (alsoHex ? 2 * bytes : 0);
}

/** Returns the most threads, up to `most`, with which the job fits so many bytes, or 1 if it does not fit at all. */
export function threadsThatFit(spec: JobSpec, most: number, bytes: number): number {
  let threads = most;
  while (threads > 1 && peakMemory(spec, threads) > bytes) threads--;
  return threads;
}
