// The library's check of a file of digits.
import type { FileVerdict } from '../digits/verdict';
import { examineFile } from '../node/digit-tools/verify-file';
import { readArgument, readOptions } from './arguments';
import { type DigitFileOptions, FILE_OPTIONS, withSelection } from './digits';

export interface VerifyOptions extends DigitFileOptions {
  /** The position of the file's first digit, for a slice that does not say where it starts. */
  readonly at?: number;
  /** Adds `explanation` to the verdict: what each line was taken for. */
  readonly explain?: boolean;
  /** How many threads compute π for the comparison. By default, one for each core. */
  readonly threads?: number;
  /** Called with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/**
 * Checks a file of π's digits: text as people save it, in decimal, hex or binary, or a `.ycd` block. Wrong digits
 * are a verdict, not an error. Rejects with `InputError` if the file cannot be read, is ambiguous, is not π or is
 * too long for this machine's memory, and with `RunError` if computing π fails. A short hex slice may start as far
 * out as position 10¹², since it is compared with extracted digits.
 */
export async function verifyFile(path: string, options?: VerifyOptions): Promise<FileVerdict> {
  const file = readArgument('The file', path, 'path');
  const kinds = {
    ...FILE_OPTIONS,
    at: 'number',
    explain: 'boolean',
    threads: 'number',
    onProgress: 'function',
  } as const;
  // `paths.map(verifyFile)` passes an index here.
  const { onProgress, ...rest } = readOptions(
    'verifyFile',
    typeof options === 'number' ? undefined : options,
    kinds,
  );
  const { verdict, refusal, explanation } = await examineFile(file, {
    ...withSelection(rest),
    onEvent: (event) => event.type === 'progress' && onProgress?.(event.fraction),
    onExtracting: ({ fraction }) => onProgress?.(fraction),
  });
  if (refusal) throw explanation ? Object.assign(refusal, { explanation }) : refusal;
  return explanation ? { ...verdict, explanation } : verdict;
}
