// These tasks compute a run, and read what it kept, in a utility process.
import { mkdir, rm } from 'node:fs/promises';
import { sep } from 'node:path';
import type { RunUpdate } from '../../core/compare/entry';
import { checkLanes, factsOf, type LaneFacts } from '../../core/compare/facts';
import type { LaneTerms } from '../../core/compare/lane';
import { specOf } from '../../core/compare/plan';
import type { RunEvent } from '../../core/methods/job/events';
import { causeOf } from '../../core/node/files/file-errors';
import { readSeed } from '../../core/node/job/read-seed';
import { recipeFor } from '../../core/methods/job/recipe';
import { runJob } from '../../core/node/job/run-job';
import type { JobSpec } from '../../core/methods/job/spec';
import { watchLoad } from '../../core/node/machine/load';
import {
  confirmKeptFile,
  exportRunDigits,
  exportRunLog,
  keepResult,
  runProvenance,
  type Keeping,
} from './kept-result';
import { runFiles } from './run-files';
import { RunWatcher } from './run-watcher';
import type { TaskContext } from './task';

const UPDATE_MS = 100;

/** Refuses terms that the lane's method cannot use. */
function laneFacts(terms: LaneTerms): LaneFacts {
  recipeFor(specOf({ stepwise: false, verify: false }, terms, 1), null);
  return factsOf(terms);
}

/** A full disk costs a run its checkpoints, and no more. */
async function checkpointFolder(path: string, hear: (event: RunEvent) => void): Promise<string | undefined> {
  try {
    await mkdir(path, { recursive: true });
    return path;
  } catch (error) {
    hear({
      type: 'notice',
      message: `This run has no checkpoints: ${causeOf(error, 'their folder is gone')}.`,
    });
    return undefined;
  }
}

function lastUpdate({ log, kept, reason }: Keeping, missingCores: number): RunUpdate {
  const { verdict, lastDigits, sha256, digitsPerTerm, work, version, phases, partial } = log;
  const { wallSeconds, cpuSeconds, peakMemoryBytes } = log;
  const usage = { wallSeconds, cpuSeconds, cores: log.machine.cores, missingCores, peakMemoryBytes };
  const fault = log.checks.find(({ passed }) => !passed);
  return {
    status: verdict === 'failed' ? 'failed' : 'done',
    reason: fault ? `A check failed, so no digits were kept. ${fault.detail}` : reason,
    threads: log.threads,
    fraction: 1,
    work,
    seconds: wallSeconds,
    checks: log.checks,
    result: { verdict, lastDigits, sha256, digitsPerTerm, work, version, phases, partial, ...usage },
    kept,
  };
}

interface RunOrder {
  readonly spec: JobSpec;
  readonly threads: number;
  readonly folder: string;
  readonly seedPath: string | null;
  readonly checkpoints: boolean;
  readonly keepDigits: boolean;
  readonly alsoHex: boolean;
  readonly estimatedSeconds: number;
}

/** Runs a job in this process's workers, and answers with the lane's last update. */
async function computeRun(order: RunOrder, { signal, emit }: TaskContext<RunUpdate>): Promise<RunUpdate> {
  const { spec, threads, folder, seedPath, keepDigits } = order;
  const files = runFiles(folder);
  const seed = seedPath === null ? undefined : await readSeed(seedPath, signal);
  // An attempt that was killed while it wrote has left a temporary file.
  await rm(files.digits, { recursive: true, force: true }).catch(() => {});
  const watcher = new RunWatcher(spec.decimals, order.estimatedSeconds);
  const hear = (event: RunEvent): void =>
    watcher.hear(
      // The app chose this folder, so its long path tells the user nothing.
      event.type === 'notice'
        ? { ...event, message: event.message.replaceAll(files.checkpoint + sep, '') }
        : event,
    );
  const timer = setInterval(() => watcher.isDue && emit(watcher.take()), UPDATE_MS);
  try {
    let last: RunUpdate = {};
    const endWatch = watchLoad();
    await runJob(spec, {
      threads,
      signal,
      seed,
      ownsProcess: true,
      alsoHex: order.alsoHex,
      checkpointDir: order.checkpoints ? await checkpointFolder(files.checkpoint, hear) : undefined,
      onEvent: hear,
      async deliver(outcome) {
        const missingCores = endWatch(outcome.log);
        const toKeep = keepDigits ? outcome : { ...outcome, digits: null, hexDigits: null };
        last = lastUpdate(await keepResult(folder, toKeep, signal), missingCores);
      },
    });
    return { ...watcher.take(), ...last };
  } finally {
    clearInterval(timer);
  }
}

export const runTasks = {
  laneFacts,
  checkLanes,
  computeRun,
  exportRunDigits,
  exportRunLog,
  runProvenance,
  confirmKeptFile,
};
