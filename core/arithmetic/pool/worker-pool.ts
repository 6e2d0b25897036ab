// This file shares one product among the threads of a pool. A thread offers the strips or rows of a stage to whichever
// threads are idle. It does the shares that nobody has claimed itself, so it never waits for a thread that has no core.
import type { Stages } from '../kernel/kernel';
import { awaitChange, BUSY, claim, FINISHED, STAGE, raise, slotOf, UNCLAIMED, WAKE } from './counters';

/** A channel connects the leader and one helper. Neither call blocks. */
export interface Channel {
  send(message: unknown): void;
  receive(): unknown;
}

const STAGES: readonly (keyof Stages)[] = [
  'stripsIn',
  'convolveRows',
  'stripsOut',
  'multiplyParts',
  'passParts',
];

type Stage = (from: number, to: number, ...args: number[]) => void;
type StageArguments<Name extends keyof Stages> =
  Parameters<Stages[Name]> extends [number, number, ...infer Rest extends number[]] ? Rest : never;

export interface Membership {
  readonly size: number;
  /** The leader is 0. */
  readonly thread: number;
  readonly counters: Int32Array;
  /** The leader has one to each helper, and a helper one to the leader. */
  readonly channels: readonly Channel[];
}

/** Each thread has one of these, as its view of the pool. */
export class WorkerPool {
  readonly size: number;
  readonly counters: Int32Array;
  readonly channels: readonly Channel[];
  private readonly slot: number;

  /** `catchUp` makes this thread see all the memory that the others may have added. */
  constructor(
    { size, thread, counters, channels }: Membership,
    private readonly stages: Stages,
    readonly catchUp: () => void,
  ) {
    this.size = size;
    this.counters = counters;
    this.channels = channels;
    this.slot = slotOf(thread);
  }

  get idle(): number {
    return this.size - Atomics.load(this.counters, BUSY);
  }

  runStage<Name extends keyof Stages>(name: Name, shares: number, ...args: StageArguments<Name>): void {
    const stage: Stage = this.stages[name];
    if (shares === 1 || this.idle === 0) return stage(0, shares, ...args);
    const { counters, slot } = this;
    counters[slot + STAGE] = STAGES.indexOf(name);
    for (let i = 0; i < args.length; i++) counters[slot + STAGE + 1 + i] = args[i];
    Atomics.store(counters, slot + FINISHED, 0);
    Atomics.store(counters, slot + UNCLAIMED, shares);
    raise(counters, WAKE);
    let others = shares;
    for (let share; (share = claim(counters, slot + UNCLAIMED)) >= 0; others--)
      stage(share, share + 1, ...args);
    for (let seen; (seen = Atomics.load(counters, slot + FINISHED)) < others;)
      awaitChange(counters, slot + FINISHED, seen);
  }

  /** Does shares of the others' stages until `found` returns something. Whoever may change its answer raises WAKE. */
  helpUntil<Found>(found: () => Found | undefined): Found {
    const { counters } = this;
    for (;;) {
      const seen = Atomics.load(counters, WAKE);
      for (let thread = 0; thread < this.size; thread++) this.helpAt(slotOf(thread));
      const result = found();
      if (result !== undefined) return result;
      awaitChange(counters, WAKE, seen);
    }
  }

  private helpAt(slot: number): void {
    const { counters } = this;
    for (let share; (share = claim(counters, slot + UNCLAIMED)) >= 0; raise(counters, slot + FINISHED)) {
      this.catchUp();
      // The stage and its arguments cannot change while a claimed share is unfinished.
      const at = slot + STAGE;
      const stage: Stage = this.stages[STAGES[counters[at]]];
      stage(
        share,
        share + 1,
        counters[at + 1],
        counters[at + 2],
        counters[at + 3],
        counters[at + 4],
        counters[at + 5],
        counters[at + 6],
        counters[at + 7],
      );
    }
  }
}
