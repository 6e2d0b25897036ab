// This file has `runJob`, by which the window, the command and the library all compute π.
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { version } from '../../../package.json';
import type { MemoryPlan } from '../../arithmetic/kernel/memory-map';
import { THRESHOLDS } from '../../arithmetic/thresholds';
import { PLAIN_PREFIX } from '../../digits/formats';
import type { Seed } from '../../methods/seed';
import { PHASES } from '../../progress';
import { prepareCheckpoint, removeCheckpoint, removeUnfinished } from '../checkpoint/folder';
import { threadCount } from '../machine/threads';
import { RUN_LOG_VERSION, type RunEvent, type RunLog } from '../../methods/job/events';
import type { Job } from './execute';
import { availableMemory, requireMemory } from '../machine/memory';
import { extraMemory, peakMemory, planMemory, threadsThatFit } from '../../methods/job/memory-plan';
import { describeMachine, startMeter } from '../machine/meter';
import { recipeFor } from '../../methods/job/recipe';
import type { JobSpec } from '../../methods/job/spec';
import { type JobDone, runOnThreads } from './threads';
import { tuneEngine } from './tune-engine';

export interface RunOptions {
  /** At most so many threads are used. By default there is one for each core. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: RunEvent) => void;
  /** The job resumes from its checkpoint in this folder, and removes it when it ends with a verdict. */
  readonly checkpointDir?: string;
  /** This runs before the checkpoint is removed. If it throws, the checkpoint stays. */
  readonly deliver?: (result: JobResult) => Promise<void>;
  readonly seed?: Seed;
  /** A decimal job also returns the hex digits that the same bits give. */
  readonly alsoHex?: boolean;
  /** The command and the app set this, to let the job change V8's flags. */
  readonly ownsProcess?: boolean;
  /** Tests give a small memory here, which makes a short run take the paths of a billion digits. */
  readonly memoryPlan?: MemoryPlan;
}

export interface JobResult {
  readonly log: RunLog;
  /** The digits after the point are in ASCII. They are null if a check failed. */
  readonly digits: Uint8Array | null;
  readonly hexDigits: Uint8Array | null;
}

/**
 * Returns fewer threads than asked for where the job is too small to share, or memory is short. Refuses a job that
 * cannot fit.
 */
function threadsFor({ spec, recipe, alsoHex }: Job, asked: number): number {
  const most = Math.min(asked, Math.ceil((spec.decimals * Math.log2(spec.base)) / THRESHOLDS.parallelBits));
  const extra = extraMemory(spec, recipe.seed?.digits.length ?? 0, alsoHex);
  const available = availableMemory();
  const threads = threadsThatFit(spec, most, available - extra);
  requireMemory(peakMemory(spec, threads) + extra, 'This run', available);
  return threads;
}

/** A phase lasts until the next one starts. They are listed in one order, whichever came first. */
function phasesOf(events: readonly RunEvent[], end: number): RunLog['phases'] {
  const starts = events.filter((event) => event.type === 'phase');
  const passed = PHASES.filter((phase) => starts.some((start) => start.phase === phase));
  const totals = new Map(passed.map((phase) => [phase, 0]));
  starts.forEach(({ phase, seconds }, i) => {
    totals.set(phase, (totals.get(phase) ?? 0) + (starts[i + 1]?.seconds ?? end) - seconds);
  });
  return [...totals].map(([phase, seconds]) => ({ phase, seconds }));
}

const HASHED_AT_A_TIME = 2 ** 25;

/** Hashes in pieces, so that the caller's thread still hears a signal. */
async function hashOfPlainFile(digits: Uint8Array, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256').update(PLAIN_PREFIX);
  for (let at = 0; at < digits.length; at += HASHED_AT_A_TIME) {
    if (at > 0) await nextTurn(undefined).then(() => signal?.throwIfAborted());
    hash.update(digits.subarray(at, at + HASHED_AT_A_TIME));
  }
  return hash.digest('hex');
}

/** Computes on threads of its own, so the caller's stays free. Bad input is refused before any computing. */
export async function runJob(spec: JobSpec, options: RunOptions = {}): Promise<JobResult> {
  const { signal, seed = null, alsoHex = false, checkpointDir } = options;
  signal?.throwIfAborted();
  const job = { spec, recipe: recipeFor(spec, seed), alsoHex };
  const threads = threadsFor(job, threadCount(options.threads));
  const checkpoint = checkpointDir === undefined ? null : prepareCheckpoint(checkpointDir, spec, seed);

  const events: RunEvent[] = [];
  const onEvent = (event: RunEvent): void => {
    if (event.type !== 'progress' && event.type !== 'digits') events.push(event);
    options.onEvent?.(event);
  };
  const startedAt = performance.timeOrigin + performance.now();
  const stopMeter = startMeter();
  let done: JobDone;
  try {
    done = await runOnThreads(
      { job, memoryPlan: options.memoryPlan ?? planMemory(spec, threads), checkpoint, startedAt },
      { onEvent, onStarted: () => options.ownsProcess && tuneEngine(spec.decimals), signal },
    );
  } catch (error) {
    stopMeter();
    if (checkpoint) removeUnfinished(checkpoint);
    throw error;
  }
  const usage = stopMeter();

  const checks = events.flatMap((event) => (event.type === 'check' ? [event.check] : []));
  const digits = checks.every(({ passed }) => passed) ? done.digits : null;
  const log: RunLog = {
    formatVersion: RUN_LOG_VERSION,
    version,
    startedAt: new Date(startedAt).toISOString(),
    spec,
    machine: describeMachine(),
    threads,
    steps: events.flatMap((event) => (event.type === 'steps' ? event.steps : [])),
    phases: phasesOf(events, usage.wallSeconds),
    digitsPerTerm: done.digitsPerTerm,
    work: done.work,
    ...usage,
    partial: done.resumed || seed !== null,
    notices: events.flatMap((event) => (event.type === 'notice' ? [event.message] : [])),
    checks,
    verdict: !digits ? 'failed' : checks.length > 0 ? 'verified' : 'unverified',
    lastDigits: digits && new TextDecoder().decode(digits.subarray(-20)),
    sha256: digits && (await hashOfPlainFile(digits, signal)),
  };
  const result = { log, digits, hexDigits: digits && done.hexDigits };
  // Work that led to a wrong result must never be resumed.
  if (checkpoint && !digits) removeCheckpoint(checkpoint);
  await options.deliver?.(result);
  if (checkpoint) removeCheckpoint(checkpoint);
  return result;
}
