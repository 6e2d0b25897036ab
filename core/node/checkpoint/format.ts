// This file writes and reads a checkpoint. It is a line of JSON, then the limbs of each ball in order (little-endian),
// and then the SHA-256 of all that.
import { createHash } from 'node:crypto';
import { fstatSync, readSync } from 'node:fs';
import type { Ball } from '../../arithmetic/ball';
import type { Detached } from '../../arithmetic/memory/arena';
import type { Workspace } from '../../arithmetic/workspace';
import type { LedgerEntry } from '../../series/ledger';

/** An entry of format 2 is one of format 3 too. The reverse is not so, and an older TanPi must pass it over. */
const CHECKPOINT_VERSION = 3;
const FORMAT = 'tanpi-checkpoint';
const HASH_BYTES = 32;
const CHUNK_BYTES = 1 << 20;

export interface Checkpoint<Kept = LedgerEntry> {
  /** This is equal for two jobs exactly when one can use the other's work. */
  readonly job: string;
  readonly provenDigits: number;
  /** This step proved them, with so many series terms. Format 1 has neither. */
  readonly step?: number;
  readonly terms?: number;
  /** This share of the whole job is done, from 0 to 1. */
  readonly progress: number;
  readonly entries: ReadonlyMap<string, Kept>;
}

/** Numbers are strings, since JSON has no −Infinity. */
interface StoredEntry {
  readonly key: string;
  readonly numbers: readonly string[];
  readonly balls: readonly { negative: boolean; limbs: number; exponent: number; radius: string }[];
}

interface Header extends Omit<Checkpoint, 'entries'> {
  readonly format: string;
  readonly formatVersion: number;
  readonly entries: readonly StoredEntry[];
}

export function encodeCheckpoint({ entries, ...rest }: Checkpoint): Uint8Array[] {
  const limbs: Uint8Array[] = [];
  const stored = [...entries].map(([key, { balls, numbers }]) => ({
    key,
    numbers: numbers.map(String),
    balls: balls.map((ball) => {
      limbs.push(new Uint8Array(ball.limbs.buffer, ball.limbs.byteOffset, ball.limbs.byteLength));
      return { ...ball, limbs: ball.limbs.length, radius: String(ball.radius) };
    }),
  }));
  const header: Header = { format: FORMAT, formatVersion: CHECKPOINT_VERSION, ...rest, entries: stored };
  const chunks = [Buffer.from(`${JSON.stringify(header)}\n`), ...limbs];
  return [...chunks, chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha256')).digest()];
}

function fill(file: number, target: Uint8Array, position: number): Uint8Array {
  for (let at = 0; at < target.length;) {
    const count = readSync(file, target, at, Math.min(CHUNK_BYTES, target.length - at), position + at);
    if (count === 0) throw new Error('it is damaged (it ends too soon)');
    at += count;
  }
  return target;
}

/** Returns the first line, once the whole file has proved sound. */
function readHeaderLine(file: number): Buffer {
  const size = fstatSync(file).size - HASH_BYTES;
  const hash = createHash('sha256');
  const chunk = Buffer.alloc(CHUNK_BYTES);
  let lineBytes = 0;
  for (let at = 0; at < size; at += CHUNK_BYTES) {
    const part = fill(file, chunk.subarray(0, Math.min(CHUNK_BYTES, size - at)), at);
    hash.update(part);
    const end = lineBytes === 0 ? part.indexOf(0x0a) : -1;
    if (end >= 0) lineBytes = at + end + 1;
  }
  if (lineBytes === 0 || !hash.digest().equals(fill(file, Buffer.alloc(HASH_BYTES), size))) {
    throw new Error('it is damaged (its checksum is wrong)');
  }
  const line = Buffer.alloc(lineBytes);
  fill(file, line, 0);
  return line;
}

/** Reads an open file straight into the arena. Throws an Error whose message says what is wrong with it. */
export function readCheckpoint(
  { arena }: Workspace,
  file: number,
  wantedJob: string,
): Checkpoint<Detached<LedgerEntry>> & { readonly formatVersion: number } {
  const line = readHeaderLine(file);
  const { format, entries, ...rest } = JSON.parse(line.toString()) as Header;
  if (format !== FORMAT || !(rest.formatVersion >= 1 && rest.formatVersion <= CHECKPOINT_VERSION)) {
    throw new Error(`its format, version ${rest.formatVersion}, is unknown to this TanPi`);
  }
  if (rest.job !== wantedJob) throw new Error('it belongs to another job');
  let at = line.length;
  const readBall = (ball: StoredEntry['balls'][number]): Ball => {
    const limbs = arena.allocate(ball.limbs);
    at += fill(file, new Uint8Array(limbs.buffer, limbs.byteOffset, limbs.byteLength), at).length;
    return { ...ball, limbs, radius: Number(ball.radius) };
  };
  const read = ({ key, balls, numbers }: StoredEntry): [string, Detached<LedgerEntry>] => [
    key,
    arena.detach(() => ({ balls: balls.map(readBall), numbers: numbers.map(Number) })),
  ];
  return { ...rest, entries: new Map(entries.map(read)) };
}
