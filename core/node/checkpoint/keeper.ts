// This file has the ledger of a run with checkpoints. It starts from the job's checkpoint, and writes a new one now and
// then.
import { closeSync, existsSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import type { Detached } from '../../arithmetic/memory/arena';
import type { Workspace } from '../../arithmetic/workspace';
import { messageOf } from '../../errors';
import type { LedgerEntry, Ledger } from '../../series/ledger';
import { formatCount } from '../../text';
import { causeOf, quotePath } from '../files/file-errors';
import { renamePatientlySync } from '../files/rename';
import type { Reporter } from '../job/reporter';
import { type CheckpointPlace, otherCheckpoints, removeUnfinished } from './folder';
import { encodeCheckpoint, readCheckpoint } from './format';
import { migrateEntry } from './migrate';

/** Checkpoints may take 1/25 of a run's time. A write is put off if it would bring all writes above that. */
const WORK_PER_WRITE = 25;
/** A stretch of this share of the run is kept all the same, if it took so many times as long as the write will. */
const LONGEST_SHARE = 1 / 20;
const LEAST_WORK_PER_WRITE = 3;
/** A stretch shorter than this is no loss. */
const LONG_MS = 2000;
/** A write has a fixed cost, counted as 2 MB. Until one has been timed, the disk is taken to write 200 MB a second. */
const OVERHEAD_BYTES = 2e6;
const FIRST_MS_PER_BYTE = 5e-6;

export class CheckpointKeeper implements Ledger {
  private readonly entries = new Map<string, Detached<LedgerEntry>>();
  private readonly started = performance.now();
  private writingMs = 0;
  private lastWrite = { at: this.started, share: 0 };
  private msPerByte = FIRST_MS_PER_BYTE;
  private warned = false;

  constructor(
    private readonly space: Workspace,
    private readonly place: CheckpointPlace,
    private readonly reporter: Reporter,
  ) {
    removeUnfinished(place);
    if (existsSync(place.path)) this.load();
    else {
      for (const other of otherCheckpoints(place).slice(0, 3))
        this.passOver(other, 'it belongs to another job');
    }
  }

  progress(fraction: number): void {
    this.reporter.progress(fraction);
  }

  recall(key: string): LedgerEntry | undefined {
    const held = this.entries.get(key);
    return held && this.space.arena.share(held);
  }

  keys(): string[] {
    return [...this.entries.keys()];
  }

  keep(key: string, entry: LedgerEntry, replaced: readonly string[] = []): void {
    const held = this.space.arena.hold(entry);
    for (const [old, detached] of this.entries) {
      if (!old.startsWith(key) && !replaced.some((prefix) => old.startsWith(prefix))) continue;
      this.space.arena.release(detached);
      this.entries.delete(old);
    }
    this.entries.set(key, held);
    let bytes = OVERHEAD_BYTES;
    for (const { value } of this.entries.values())
      for (const { limbs } of value.balls) bytes += limbs.byteLength;
    const now = performance.now();
    if (!this.isDue(now, bytes * this.msPerByte)) return;
    this.write();
    this.lastWrite = { at: performance.now(), share: this.reporter.share };
    const took = this.lastWrite.at - now;
    this.writingMs += took;
    this.msPerByte = took / bytes;
  }

  private isDue(now: number, writeMs: number): boolean {
    if (now - this.started >= WORK_PER_WRITE * (this.writingMs + writeMs)) return true;
    const { at, share } = this.lastWrite;
    return (
      this.reporter.share - share >= LONGEST_SHARE &&
      now - at >= Math.max(LONG_MS, LEAST_WORK_PER_WRITE * writeMs)
    );
  }

  private passOver(path: string, reason: string): void {
    this.reporter.notice(`Passed over the checkpoint ${quotePath(path)}: ${reason}.`);
  }

  private load(): void {
    const { path, job, spec } = this.place;
    let file: number | undefined;
    try {
      const checkpoint = readCheckpoint(this.space, (file = openSync(path, 'r')), job);
      for (const [stored, detached] of checkpoint.entries) {
        const [key, value] =
          checkpoint.formatVersion === 1
            ? migrateEntry(spec, stored, detached.value)
            : [stored, detached.value];
        this.entries.set(key, { ...detached, value });
      }
      this.reporter.resumed = true;
      const { progress, provenDigits, step = 1, terms = 0 } = checkpoint;
      this.reporter.progress(progress);
      // A method tells its first steps again, which must not take the count back.
      if (provenDigits > 0) this.reporter.reach({ step, terms, digits: provenDigits });
      this.reporter.notice(
        `Resumed from a checkpoint at ${Math.floor(100 * progress)}% of the work, ` +
          `with ${formatCount(provenDigits)} digits proven.`,
      );
    } catch (error) {
      this.passOver(path, messageOf(error));
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }

  /**
   * Writes synchronously, since the computing thread never returns to its event loop. A failure does not end the run.
   */
  private write(): void {
    const { path, job } = this.place;
    const { reached, share } = this.reporter;
    const temporary = `${path}.${process.pid}`;
    try {
      const file = openSync(temporary, 'w');
      try {
        const chunks = encodeCheckpoint({
          job,
          provenDigits: reached.digits,
          step: reached.step,
          terms: reached.terms,
          progress: share,
          entries: new Map([...this.entries].map(([key, { value }]) => [key, value])),
        });
        for (const chunk of chunks) writeFileSync(file, chunk);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      renamePatientlySync(temporary, path);
    } catch (error) {
      removeUnfinished(this.place);
      const cause = causeOf(error, 'its folder no longer exists');
      if (!this.warned)
        this.reporter.notice(`Cannot write the checkpoint ${quotePath(path)}: ${cause}. The run goes on.`);
      this.warned = true;
    }
  }
}
