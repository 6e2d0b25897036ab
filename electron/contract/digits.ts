import { z } from 'zod';
import type { ExtractProgress } from '../../core/digits/extract/progress';
import { LONGEST_SEARCH } from '../../core/digits/search-text';
import { LIMITS } from '../../core/limits';
import type { FileBase } from '../../core/digits/alphabet';
import type { Slip } from '../../core/digits/shift';
import type { FileVerdict } from '../../core/digits/verdict';
import type { ExplainedLines } from '../../core/explanation';
import { MOST_COPIED_DIGITS, MOST_PASTED_CHARACTERS } from './constants';
import { type FileGrant, id, request } from './request';

/** Digits in a plain file, of which the page asks for the few that it shows. */
export interface Strip {
  /** The grant of the plain file. */
  readonly id: string;
  readonly base: FileBase;
  /** The digit at index i has position offset + i + 1. */
  readonly offset: number;
  readonly length: number;
}

/** One stretch of a checked file. */
export interface Part {
  readonly strip: Strip;
  /** A 1 for each fault of the strip and a 0 for each right digit, as far as compared. Null if all are right. */
  readonly faults: Strip | null;
  /** Where digits were dropped or inserted. The digits after such a place count as right. */
  readonly slips: readonly Slip[];
  /** The wrong digits and the slips, each of which counts once. */
  readonly faultCount: number;
  readonly firstWrong: number | null;
  readonly line: number;
}

/** A file has a verdict or a refusal, and is explained in either case. */
export interface OpenedDigits {
  readonly verdict: FileVerdict | null;
  readonly refusal: string | null;
  readonly explanation: readonly ExplainedLines[];
  readonly parts: readonly Part[];
}

/** The digits can be shown from the first report on, while they are still being checked. */
export interface OpenProgress {
  readonly strip: Strip | null;
  readonly fraction: number;
}

const MOST_SHOWN_DIGITS = 20_000;

const index = z.int().min(-1).max(LIMITS.decimals);
const range = (most: number): z.ZodObject<{ id: typeof id; start: z.ZodInt; count: z.ZodInt }> =>
  z.object({ id, start: index.min(0), count: z.int().min(1).max(most) });
const selection = z.string().max(200).optional();
const digits = z.string().min(1).max(LONGEST_SEARCH);

/** What the Digits view asks of the main process. */
export const digitsRequests = {
  /** Takes anyone's file. The other requests take a plain one: a strip's, or one that a run has kept. */
  openDigits: request(
    z.object({ id, at: z.int().min(0).optional(), lines: selection, column: selection }),
  ).returns<OpenedDigits, OpenProgress>(),
  /** Saves pasted text as a file, to be opened like any other. */
  pasteDigits: request(z.object({ text: z.string().max(MOST_PASTED_CHARACTERS) })).returns<FileGrant>(),
  /** Answers with hex digits of π from a position on, which need no file. */
  extractDigits: request(z.object({ position: z.int(), count: z.int() })).returns<string, ExtractProgress>(),
  measureDigits: request(z.object({ id })).returns<number>(),
  readDigits: request(range(MOST_SHOWN_DIGITS)).returns<string>(),
  copyDigits: request(range(MOST_COPIED_DIGITS)).returns<void>(),
  findDigits: request(z.object({ id, digits, from: index, backwards: z.boolean() })).returns<number | null>(),
  countMatches: request(z.object({ id, digits })).returns<number>(),
  countDigits: request(z.object({ id, base: z.literal([2, 10, 16]) })).returns<number[]>(),
};
