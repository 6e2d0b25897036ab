// Bellard's formula gives 64 bits of π at any place without those before them. An error anywhere in a
// long computation spreads to its last bits, and this check shares none of that computation's arithmetic.
import { type Ball, fromBigInt, toBigInt } from '../../arithmetic/ball';
import { batchSize, runTasks, type Task } from '../../arithmetic/pool/task-queue';
import type { Workspace } from '../../arithmetic/workspace';
import { type Ledger, NO_LEDGER, subrange } from '../../series/ledger';
import { formatCount } from '../../text';
import { bellardTable, sumLastTerms } from './bellard-formula';
import { BELLARD } from './binary.generated';
import type { Outcome } from './outcome';

const TERMS_PER_CALL = 4096;
/** The sum so far is kept so many times. */
const ROUNDS = 8;

interface Bellard {
  sumTerms(table: number, exponent: number, from: number, to: number): bigint;
}

interface BellardInput {
  readonly module: WebAssembly.Module;
  readonly exponent: number;
  /** Counts the pieces that are summed. */
  readonly done: Int32Array;
}

export const BELLARD_TASK: Task<BellardInput, readonly [from: number, to: number], bigint> = {
  name: 'bellard',
  run({ memory }, { module, exponent, done }, [from, to], tick) {
    const bellard = new WebAssembly.Instance(module, { env: { memory: memory.shared } })
      .exports as unknown as Bellard;
    const address = memory.addressOf(new Uint32Array(bellardTable().buffer));
    let sum = 0n;
    // Short calls let the engine swap in its optimized code.
    for (let k = from; k < to; k += TERMS_PER_CALL)
      sum += bellard.sumTerms(address, exponent, k, Math.min(to, k + TERMS_PER_CALL));
    Atomics.add(done, 0, 1);
    tick();
    return sum;
  },
};

export const compileBellard = (): WebAssembly.Module => new WebAssembly.Module(BELLARD);

/** Sums the terms from ≤ k < to on all threads. */
function sumRound(
  space: Workspace,
  input: Omit<BellardInput, 'done'>,
  from: number,
  to: number,
  ledger: Ledger,
): bigint {
  const step = Math.max(TERMS_PER_CALL, Math.ceil((to - from) / (4 * batchSize(space))));
  const pieces: [number, number][] = [];
  for (let start = from; start < to; start += step) pieces.push([start, Math.min(to, start + step)]);
  const done = new Int32Array(new SharedArrayBuffer(4));
  const tick = (): void => ledger.progress(Atomics.load(done, 0) / pieces.length);
  return runTasks(space, BELLARD_TASK, { ...input, done }, pieces, tick).reduce(
    (total, { value }) => total + value,
    0n,
  );
}

/**
 * π·2^place modulo 2^64, for a place below 2^32. Each fraction summed is cut to a whole number, and at most four of
 * the seven have one sign, so it is off by less than `slack`.
 */
export function bitsBefore(
  space: Workspace,
  place: number,
  ledger = NO_LEDGER,
): { bits: bigint; slack: bigint } {
  const input = { module: compileBellard(), exponent: place - 6 };
  const terms = Math.max(0, Math.floor((input.exponent - 64) / 10) + 1);
  const kept = ledger.recall('');
  let sum = kept ? toBigInt(kept.balls[0]) : 0n;
  for (let from = kept?.numbers[0] ?? 0, to; from < terms; from = to) {
    to = Math.min(terms, from + Math.ceil(terms / ROUNDS));
    sum += sumRound(space, input, from, to, subrange(ledger, from / terms, to / terms));
    ledger.keep('', { balls: [fromBigInt(sum)], numbers: [to] });
  }
  const last = sumLastTerms(input.exponent, terms);
  return { bits: BigInt.asUintN(64, sum + last.sum), slack: BigInt(4 * (last.end + 1)) };
}

/** Compares the last 8 hex digits of the first `bits` bits, and those after them as far as the slack allows. */
export function checkByBbp(
  space: Workspace,
  { limbs, exponent, radius }: Ball,
  bits: number,
  ledger = NO_LEDGER,
): Outcome {
  const places = Math.ceil(bits / 32) + 1;
  const limbAt = (place: number): bigint => BigInt(limbs[place - exponent] ?? 0);
  const ours = (limbAt(1 - places) << 32n) | limbAt(-places);
  const theirs = bitsBefore(space, 32 * places, ledger);
  const difference = BigInt.asIntN(64, ours - theirs.bits);
  const slack = theirs.slack + BigInt(Math.ceil(2 ** Math.min(30, radius + 32 * places))) + 1n;
  const hex = (window: bigint): string => (window >> 32n).toString(16).padStart(8, '0');
  const where = `Hex digits ${formatCount(8 * places - 15)} to ${formatCount(8 * places - 8)}`;
  return -slack <= difference && difference <= slack
    ? { passed: true, detail: `${where} are ${hex(ours)}, as Bellard’s formula gives them.` }
    : {
        passed: false,
        detail: `${where} are ${hex(ours)}, but Bellard’s formula gives ${hex(theirs.bits)}.`,
      };
}
