import { formatCount } from '../../text';
import type { Base } from '../alphabet';

/** Digits that follow each other in a file and in π. A file has several if it has gaps, or holds π twice. */
export interface Stretch {
  /** The position of the first digit. */
  readonly first: number;
  /** What `first` is under the other common meanings of the file's counters, where the file does not tell. */
  readonly otherFirsts: readonly number[];
  /** What stands before the point, or null if the stretch starts after it. */
  readonly whole: string | null;
  /** Where it starts; 0 in a .ycd file. */
  readonly line: number;
  /** ASCII; hex in lower case. Never empty. */
  readonly digits: Uint8Array;
}

/** Something in a file that could not be accounted for. */
export interface Doubt {
  readonly message: string;
  /** Reading stopped there. Otherwise only a counter is at odds with its digits. */
  readonly stopped: boolean;
}

/** What a file claims about π. Nothing here has been checked. */
export interface DigitFile {
  readonly kind: 'text' | 'ycd';
  readonly base: Base;
  /** In the file's order. */
  readonly stretches: readonly Stretch[];
  /** False if the file goes on past the limit. */
  readonly complete: boolean;
  readonly doubt: Doubt | null;
  /** Sentences for the user, on what was passed over. */
  readonly notes: readonly string[];
}

/** Takes a file's bytes in order, and puts its digits in a store. Both methods throw InputError. */
export interface ByteReader {
  /** Returns false once it needs no more. */
  push(chunk: Uint8Array): boolean;
  finish(): Omit<DigitFile, 'base' | 'stretches'>;
}

export interface ReadOptions {
  /** The position at which reading stops. */
  readonly limit: number;
  /** The position of the file's first digit, if the user gave it. */
  readonly at?: number;
  /** How the user gives `at`, if not with this command's --at. */
  readonly atName?: string;
}

export const lastOf = ({ first, digits }: Stretch): number => first + digits.length - 1;

export const pastLimit = ({ limit }: ReadOptions): string =>
  `The file goes on past the limit of ${formatCount(limit)} digits, and was checked that far.`;
