// This is the entry of every computing thread. Thread 0 leads the job, and the others help it.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { DECIMALS_TASK } from '../../arithmetic/to-decimal';
import { serveTasks } from '../../arithmetic/pool/task-queue';
import type { Channel } from '../../arithmetic/pool/worker-pool';
import { type SharedState, createSharedState, createWorkspace } from '../../arithmetic/workspace';
import { BELLARD_TASK } from '../../digits/checks/bbp';
import { progressOnly } from '../../series/ledger';
import { RATIO_SERIES } from '../../series/ratio-series';
import { BINARY_SINES, UNIT_FRACTION_SINES } from '../../series/sine';
import { subtreeTask } from '../../series/splitting';
import { execute } from './execute';
import { Reporter } from './reporter';
import type { LeaderMessage, Assignment, ThreadData } from './threads';

/** A leader may ask a helper for any of these. */
const TASKS = [
  subtreeTask(RATIO_SERIES),
  subtreeTask(BINARY_SINES),
  subtreeTask(UNIT_FRACTION_SINES),
  DECIMALS_TASK,
  BELLARD_TASK,
];

function channelOver(port: MessagePort): Channel {
  return { send: (message) => port.postMessage(message), receive: () => receiveMessageOnPort(port)?.message };
}

async function lead(
  { job, memoryPlan, checkpoint, startedAt }: Assignment,
  helpers: readonly Channel[],
): Promise<void> {
  // The leader makes the memory, so that it goes with the threads and not at the caller's next collection.
  const shared = createSharedState(memoryPlan);
  for (const helper of helpers) helper.send(shared);
  const space = createWorkspace(shared, 0, helpers);
  const send = (message: LeaderMessage, buffers: ArrayBuffer[] = []): void =>
    parentPort?.postMessage(message, buffers);
  const seconds = (): number => (performance.timeOrigin + performance.now() - startedAt) / 1000;
  const reporter = new Reporter(space, job.spec, seconds, send);
  // A run without checkpoints starts sooner if it does not load node:crypto.
  const keeper =
    checkpoint && new (await import('../checkpoint/keeper')).CheckpointKeeper(space, checkpoint, reporter);
  const result = execute(space, job, reporter, keeper ?? progressOnly((share) => reporter.progress(share)));
  const buffers = [result.digits, result.hexDigits].flatMap((digits) =>
    digits ? [digits.buffer as ArrayBuffer] : [],
  );
  const { digitsPerTerm, work, resumed } = reporter;
  send({ type: 'done', ...result, digitsPerTerm, work, resumed }, buffers);
}

const { thread, ports } = workerData as ThreadData;
const channels = ports.map(channelOver);
if (thread === 0) parentPort?.once('message', (assignment: Assignment) => void lead(assignment, channels));
else {
  // A listener would be called inside the port's own receiving, which must end before the port is read again.
  ports[0].once('message', (shared: SharedState) => {
    ports[0].removeAllListeners('message');
    setImmediate(() => serveTasks(createWorkspace(shared, thread, channels), TASKS));
  });
}
