// This file starts the threads of a job, passes their events on, and ends them.
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { MemoryPlan } from '../../arithmetic/kernel/memory-map';
import { messageOf, RunError } from '../../errors';
import type { CheckpointPlace } from '../checkpoint/folder';
import type { RunEvent } from '../../methods/job/events';
import type { Job, JobDigits } from './execute';
import { memoryFailure } from '../machine/memory';
import { THREAD_LIMITS } from '../machine/threads';
import { workerSource } from './worker-source';

const THREAD_OPTIONS = {
  eval: true,
  execArgv: [],
  resourceLimits: {
    ...THREAD_LIMITS,
    // Limbs live outside the heap, so a small nursery is enough.
    maxYoungGenerationSizeMb: 3,
  },
};

export interface Assignment {
  readonly job: Job;
  readonly memoryPlan: MemoryPlan;
  readonly checkpoint: CheckpointPlace | null;
  /** This is in milliseconds since 1970. */
  readonly startedAt: number;
}

export interface ThreadData {
  readonly thread: number;
  readonly ports: readonly MessagePort[];
}

export interface JobDone extends JobDigits {
  readonly type: 'done';
  readonly digitsPerTerm: number | null;
  readonly work: number | null;
  readonly resumed: boolean;
}

export type LeaderMessage = RunEvent | JobDone;

const failureOf = (error: unknown): Error =>
  memoryFailure(messageOf(error)) ?? new RunError(messageOf(error));

/** A message carries all of a view's buffer, and copies it several times. So a seed gets its own, which is moved. */
function send(leader: Worker, assignment: Assignment): void {
  const { job } = assignment;
  const seed = job.recipe.seed && { ...job.recipe.seed, digits: new Uint8Array(job.recipe.seed.digits) };
  const recipe = { ...job.recipe, seed };
  leader.postMessage({ ...assignment, job: { ...job, recipe } }, seed ? [seed.digits.buffer] : []);
}

export interface Supervision {
  readonly onEvent: (event: RunEvent) => void;
  /** This runs when all the threads have started, and before any of them works. */
  readonly onStarted: () => void;
  readonly signal: AbortSignal | undefined;
}

/** Runs the assignment on threads of its own. They are all gone by the time that the promise settles. */
export async function runOnThreads(
  assignment: Assignment,
  { onEvent, onStarted, signal }: Supervision,
): Promise<JobDone> {
  const source = workerSource();
  const count = assignment.memoryPlan.threads;
  const channels = Array.from({ length: count - 1 }, () => new MessageChannel());
  const workers: Worker[] = [];
  let abort = (): void => undefined;
  try {
    return await new Promise<JobDone>((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      for (let thread = 0; thread < count; thread++) {
        const ports = thread === 0 ? channels.map(({ port1 }) => port1) : [channels[thread - 1].port2];
        const workerData: ThreadData = { thread, ports };
        const worker = new Worker(source, { ...THREAD_OPTIONS, workerData, transferList: ports });
        worker.on('error', (error) => reject(failureOf(error)));
        worker.on('exit', () => reject(new RunError('A computing thread ended before its work was done.')));
        workers.push(worker);
      }
      Promise.all(workers.map((worker) => new Promise((online) => worker.once('online', online))))
        .then(onStarted)
        .then(() => send(workers[0], assignment))
        .catch(reject);
      workers[0].on('message', (message: LeaderMessage) => {
        try {
          if (message.type === 'done') resolve(message);
          else if (!signal?.aborted) onEvent(message);
        } catch (error) {
          reject(error);
        }
      });
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
