// Fitted to the app's runs in docs/performance.md. Another machine scales the seconds, but hardly the ratios.
import { parseConfig } from '../machin/configuration/config-name';
import type { JobSpec } from './spec';

export interface Estimate {
  readonly seconds: number;
  readonly memoryBytes: number;
}

/** The share of the work that threads divide. */
const PARALLEL_SHARE = 0.8;

function decimalsOf({ decimals, base }: JobSpec): number {
  return decimals * Math.log10(base);
}

/** One thread's seconds for the method, the output and the checks. */
function stageSeconds(spec: JobSpec): [method: number, output: number, checks: number] {
  const decimals = decimalsOf(spec);
  const scaled = (secondsAtOneMillion: number): number => secondsAtOneMillion * (decimals / 1e6) ** 1.03;
  const doublingsFrom = (bits: number): number => Math.max(0, Math.log2((decimals * Math.log2(10)) / bits));
  // A formula is taken to be like Machin's. Each term of (17) is about the square of the last.
  const { k, terms } = spec.config === null ? { k: 3, terms: 2 } : parseConfig(spec.config);
  const firstBits = (k + 1) * 2 ** (terms - 1);
  const c = scaled(0.14 * terms + (4.8 / (k - 0.65)) * (1 - 2 ** -terms));
  // Only the doublings after α has outgrown the precision are at full length.
  const alpha = scaled(0.01 * Math.max(0, k - doublingsFrom(k)));
  const steps = scaled(doublingsFrom(firstBits) ** 2 / 204);
  const termByTerm = (68 * (decimals / 1e5) ** 1.9) / (7 + 0.6 * firstBits);
  const chudnovsky = scaled(0.36);
  const method = {
    tangent: c + alpha + (spec.stepwise ? termByTerm : steps),
    rational: c + alpha + steps,
    machin: c,
    chudnovsky,
  }[spec.method];
  const checks = scaled(0.14) + (spec.method === 'chudnovsky' ? 0 : chudnovsky);
  return [method, scaled(spec.base === 10 ? 0.07 : 0.003), spec.verify ? checks : 0];
}

/** Of the whole job's time. The checks take the rest. */
export function stageShares(spec: JobSpec): { method: number; output: number } {
  const [method, output, checks] = stageSeconds(spec);
  return { method: method / (method + output + checks), output: output / (method + output + checks) };
}

export function estimateJob(spec: JobSpec, threads: number): Estimate {
  const [method, output, checks] = stageSeconds(spec);
  const decimals = decimalsOf(spec);
  const parallel = spec.stepwise ? 0 : PARALLEL_SHARE;
  // Starting the threads, and compiling what turns out to be hot.
  const warmUp = 0.1 + 0.35 * Math.min(1, decimals / 1e5);
  // Most of this is garbage that waits to be collected.
  const bytesPerThread = 15e6 + Math.min(70e6, 42 * decimals);
  const bytesPerDecimal = spec.method === 'tangent' ? 37.5 : 23;
  return {
    seconds: warmUp + (method + output + checks) * (1 - parallel + parallel / threads),
    memoryBytes: 70e6 + threads * bytesPerThread + bytesPerDecimal * decimals,
  };
}

/** The most that a job's checkpoints take on the disk at one time. */
export function checkpointBytes(spec: JobSpec): number {
  return Math.ceil(4 * decimalsOf(spec));
}
