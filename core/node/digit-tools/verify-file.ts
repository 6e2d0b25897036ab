// Reads a file, checks it and explains it. The command, the library and the window all verify through this.
import type { Findings } from '../../digits/findings';
import { explainLines } from '../../digits/judge';
import type { DigitFile } from '../../digits/read/digit-file';
import { LineLog } from '../../digits/read/line-log';
import type { FileVerdict } from '../../digits/verdict';
import { InputError } from '../../errors';
import type { ExplainedLines } from '../../explanation';
import { type FileOptions, naming, readDigitFile } from '../files/read-digits';
import { checkDigits, type CheckOptions } from './verify-digits';
import { checkSlice, type Extraction, extractionFor, type SliceOptions } from './verify-slice';

export interface ExamineOptions extends FileOptions, CheckOptions, SliceOptions {
  readonly at?: number;
  readonly limit?: number;
  readonly explain?: boolean;
  /** Hears of the file's digits once they are read, and of what will be extracted to check them, if anything. */
  readonly onRead?: (file: DigitFile, extraction: Extraction | null) => void | Promise<void>;
}

/** A file that is refused is explained too, since that shows what to select. */
export type Examined = { readonly explanation?: ExplainedLines[] } & (
  | { readonly verdict: FileVerdict; readonly found: Findings; readonly refusal: null }
  | { readonly verdict: null; readonly refusal: InputError }
);

export async function examineFile(path: string, options: ExamineOptions): Promise<Examined> {
  const log = options.explain ? new LineLog() : undefined;
  let explanation: ExplainedLines[] | undefined;
  try {
    const file = await readDigitFile(path, { ...options, log });
    const extraction = naming(path, () => extractionFor(file, options.limit));
    await options.onRead?.(file, extraction);
    const { found, verdict } = await (extraction
      ? checkSlice(file, extraction, options)
      : checkDigits(file, options));
    explanation = log && explainLines(log, found);
    return { verdict: naming(path, verdict), found, refusal: null, explanation };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { verdict: null, refusal: error, explanation: explanation ?? log?.explain() };
  }
}
