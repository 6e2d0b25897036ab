// What the readers of digit files take and give.
import type { LineSelection } from '../../line-selection';
import { formatCount } from '../../text';
import type { FileBase } from '../alphabet';
import type { LineLog } from './line-log';

/** Digits that follow each other in a file and in π. A file has several if it has gaps, or holds π twice. */
export interface Stretch {
  /** The position of the first digit. */
  readonly first: number;
  /** What `first` is under the other common meanings of the file's counters, where the file does not tell. */
  readonly otherFirsts: readonly number[];
  /** What stands before the point, or null if the stretch starts after it. */
  readonly whole: string | null;
  /** The line on which it starts, or 0 in a .ycd file. */
  readonly line: number;
  /** The digits in ASCII, hex in lower case. There is at least one. */
  readonly digits: Uint8Array;
}

/** A number with more decimals is a block wherever it stands. */
export const LONGEST_VALUE = 1000;

/** A number that stands in other text and is meant as π, such as a program's constant. */
export interface Value extends Stretch {
  /** The number as the file writes it. */
  readonly text: string;
  readonly base: FileBase;
  /** Its exponent puts the point where π has none, as in 3.14159e5. */
  readonly isScaled: boolean;
}

/** The first line that may hold digits of π and could not be read. A file with a doubt is never called right. */
export interface Doubt {
  readonly line: number;
  readonly message: string;
  /** The digits of that line were left out. Otherwise only a counter is at odds with its digits. */
  readonly isUnread: boolean;
  /** A sentence that names the option which would settle it. */
  readonly advice?: string;
}

/** What a file claims about π. Nothing here has been checked. */
export interface DigitFile {
  readonly kind: 'text' | 'ycd';
  readonly base: FileBase;
  /** The digits of its blocks, in the file's order. */
  readonly stretches: readonly Stretch[];
  readonly values: readonly Value[];
  /** The lines that hold digits which were not read as π's. */
  readonly passedOver: readonly number[];
  /** False if the file goes on past the limit. */
  readonly complete: boolean;
  readonly doubt: Doubt | null;
  /** Sentences for the user. */
  readonly notes: readonly string[];
}

/** Takes a file's bytes in order, and puts its digits in a store. Both methods throw InputError. */
export interface ByteReader {
  /** Returns false once it needs no more. */
  push(chunk: Uint8Array): boolean;
  finish(): Omit<DigitFile, 'base' | 'stretches'>;
}

export interface ReadOptions extends LineSelection {
  /** The position at which reading stops, but for a short hex slice in a text. */
  readonly limit: number;
  /** The position of the file's first digit, if the user gave it. */
  readonly at?: number;
  /** How the user gives `at`, if not with this command's --at. */
  readonly atName?: string;
  /** Hears what each line was taken for, even in a file that is refused. */
  readonly log?: LineLog;
}

export const lastOf = ({ first, digits }: Stretch): number => first + digits.length - 1;

/** The blocks and the values that are in the file's own base. */
export function digitsOf({ base, stretches, values }: DigitFile): Stretch[] {
  return [...stretches, ...values.filter((value) => value.base === base)];
}

export function describeDoubt({ message, advice }: Doubt): string {
  return advice ? `${message} ${advice}` : message;
}

export const pastLimit = (limit: number): string =>
  `The file goes on past the limit of ${formatCount(limit)} digits, and was checked that far.`;
