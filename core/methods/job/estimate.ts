// This file estimates a job's time and memory before it runs. Its constants are fitted to the machine of
// docs/performance.md. Another machine scales the seconds, but hardly the ratios.
import { alphaCost, chudnovskyCost, stepsCost, sumCost, type TermSize } from '../cost';
import { peakMemory } from './memory-plan';
import { choiceOf, type JobSpec } from './spec';

export interface Estimate {
  readonly seconds: number;
  readonly memoryBytes: number;
}

/** Threads divide this share of the work, as `npm run bench:serial` measures it. */
const PARALLEL_SHARE = 0.95;

const bitsOf = ({ decimals, base }: JobSpec): number => decimals * Math.log2(base);

/** From about 250M decimals the longest products go in tiles. Their cost is fitted to a run of a billion. */
const TILED_BITS = 8.3e8;

/** Returns one thread's seconds for a product of two numbers of so many bits. */
const productSeconds = (bits: number): number =>
  0.055 * (bits / 3.3e7) ** 1.08 * Math.max(1, bits / TILED_BITS) ** 0.45;

/** A formula is taken to be like Machin's. Each term of (17) is about the square of the last. */
function termsOf(spec: JobSpec): { sizes: TermSize[]; known: number } {
  const { k, terms } = choiceOf(spec) ?? { k: 3, terms: 2 };
  const denominatorOf = (index: number): number => (index === 0 ? k - 0.65 : (k + 1) * 2 ** (index - 1));
  const sizes = Array.from({ length: terms }, (_, i) => ({
    numerator: 0,
    denominator: denominatorOf(i),
    multiplier: i === 0 ? k - 1 : 0,
    divisor: 0,
  }));
  return { sizes, known: denominatorOf(terms) };
}

/** Returns the full products of Chudnovsky's series again, of Bellard's formula, and of the check of the conversion. */
function checkCosts(spec: JobSpec): [chudnovsky: number, bbp: number, conversion: number] {
  return [spec.method === 'chudnovsky' ? 0 : chudnovskyCost(bitsOf(spec)), 16, 3];
}

/** Returns one thread's seconds for the method, the output and the checks. */
function stageSeconds(spec: JobSpec): [method: number, output: number, checks: number] {
  const bits = Math.max(100, bitsOf(spec));
  const product = productSeconds(bits);
  const { sizes, known } = termsOf(spec);
  const constants = sumCost(sizes, bits) + alphaCost(sizes, bits);
  const termByTerm = (68 * (bits / 332e3) ** 1.9) / (7 + 0.6 * known) / product;
  const method = {
    tangent: constants + (spec.stepwise ? termByTerm : stepsCost('fast', known, bits)),
    rational: constants + stepsCost('rational', known, bits),
    machin: sumCost(sizes, bits),
    chudnovsky: chudnovskyCost(bits),
  }[spec.method];
  const checks = spec.verify ? checkCosts(spec).reduce((sum, cost) => sum + cost) : 0;
  return [method * product, (spec.base === 10 ? 4.5 : 0.3) * product, checks * product];
}

/** Returns the shares of the whole job's time. The checks take the rest. */
export function stageShares(spec: JobSpec): { method: number; output: number } {
  const [method, output, checks] = stageSeconds(spec);
  return { method: method / (method + output + checks), output: output / (method + output + checks) };
}

/** Returns the shares of the checks' time that have passed after the first check and after the second. */
export function checkShares(spec: JobSpec): [number, number] {
  const [chudnovsky, bbp, conversion] = checkCosts(spec);
  const total = chudnovsky + bbp + conversion;
  return [chudnovsky / total, (chudnovsky + bbp) / total];
}

export function estimateJob(spec: JobSpec, threads: number): Estimate {
  const [method, output, checks] = stageSeconds(spec);
  const parallel = spec.stepwise ? 0 : PARALLEL_SHARE;
  // It takes this long to start the threads and to compile the hot code.
  const warmUp = 0.1 + 0.2 * Math.min(1, bitsOf(spec) / 332e3);
  return {
    seconds: warmUp + (method + output + checks) * (1 - parallel + parallel / threads),
    memoryBytes: peakMemory(spec, threads),
  };
}

/**
 * Returns the most that checkpoints take on the disk. The last one and the one being written each hold up to ten
 * numbers.
 */
export function checkpointBytes(spec: JobSpec): number {
  return Math.ceil((2 * 10 * bitsOf(spec)) / 8);
}
