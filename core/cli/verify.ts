// `tanpi verify`: checks files of digits against π.
import { rangesOf } from '../digits/judge';
import { type DigitFile, digitsOf } from '../digits/read/digit-file';
import {
  describeValue,
  describeVerdict,
  digitCount,
  type FileVerdict,
  hasValuesToList,
  sizeOf,
} from '../digits/verdict';
import { InputError } from '../errors';
import { formatExplanation } from '../explanation';
import { LIMITS } from '../limits';
import { parseSelection } from '../line-selection';
import { referenceSpec } from '../node/digit-tools/verify-digits';
import { type Examined, examineFile, type ExamineOptions } from '../node/digit-tools/verify-file';
import type { Extraction } from '../node/digit-tools/verify-slice';
import { checkPrinting } from '../node/files/outputs';
import { inputName, STANDARD_INPUT } from '../node/files/read-input';
import { formatCount } from '../text';
import {
  type Command,
  EXIT,
  inform,
  print,
  printJson,
  readArguments,
  setQuiet,
  tell,
  wholeNumber,
} from './command';
import { countOption } from './count-option';
import { digitsSoFar } from './digits-so-far';
import { ExtractionDisplay } from './extraction-display';
import { ProgressDisplay } from './progress';

/** A shorter check is over before its progress could be read. */
const SHOWN_FROM = 2_000_000;
/** A list of values shows this many rows at most, and this many characters of each. */
const LISTED = { values: 200, characters: 42 };

const help = `Usage: tanpi verify FILE... [--explain] [--lines A..B] [--column NAME|N] [--at P] [--json] [--threads N] [--quiet]

Compares files of digits with π, computed afresh. Says which positions were checked, whether they are right,
where the first wrong digit is, and which lines were not checked. Position 1 is the first digit after the point.

FILE is text in decimal, hex or binary, with or without "3.", groups, position counters, a title or a footer; a
program, a log or a table with values of π in it; or a .ycd block. It may be gzipped, or - for standard input.
The first ${formatCount(LIMITS.decimals)} digits are checked. A hex slice of up to ${formatCount(LIMITS.extractedSlice)} digits may start as far out
as ${formatCount(LIMITS.extractPosition)}: where that is quicker, only its own digits are computed, as by "tanpi extract".

Options:
  --explain          print each line with what it was taken for
  --lines A..B       read only these lines, such as 5..20 or 5..
  --column NAME|N    read only this column of a table, by its heading or its number from 1
  --at P             the file's first digit is at position P
  --json             print firstWrong, ranges, values, passedOver and more; an array for several files
  --threads N        threads that compute π (default: one for each core)
  --quiet            no progress

Examples:
  tanpi verify pi.txt
  tanpi verify constants.h --explain
  tanpi verify results.csv --column estimate
  tanpi verify slice.txt --at 5001
  tanpi verify hex-slice.txt --at 1e8

Exit codes: 0 right, or rounded correctly at its last digit; 1 a digit is wrong, in any file; 2 a file is
unreadable, ambiguous or not π; 3 the check could not be run.`;

/** Both versions, one above the other, with a mark under the first wrong digit. */
function differenceLines({ difference, firstWrong }: FileVerdict): string[] {
  if (difference === null || firstWrong === null) return [];
  const { from, file, pi } = difference;
  const lead = from > 1 ? '…' : '';
  const mark = '^'.padStart(lead.length + firstWrong - from + 1);
  return [`  file  ${lead}${file}`, `  π     ${lead}${pi}`, `        ${mark} ${formatCount(firstWrong)}`];
}

function valueLines(verdict: FileVerdict): string[] {
  if (!hasValuesToList(verdict)) return [];
  const { values } = verdict;
  const rows = values.slice(0, LISTED.values).map((value) => {
    const { line, text } = value;
    const shown = text.length > LISTED.characters ? `${text.slice(0, LISTED.characters - 1)}…` : text;
    return [formatCount(line), shown, describeValue(value)];
  });
  const table = [['Line', 'Value', 'Decimals'], ...rows];
  const [lineWidth, textWidth] = [0, 1].map((column) => Math.max(...table.map((row) => row[column].length)));
  const unlisted = values.length - rows.length;
  return [
    ...table.map(
      ([line, text, finding]) => `  ${line.padStart(lineWidth)}  ${text.padEnd(textWidth)}  ${finding}`,
    ),
    ...(unlisted > 0 ? [`  and ${formatCount(unlisted)} more, which --json lists.`] : []),
  ];
}

function describe(verdict: FileVerdict): string {
  const [finding, ...notes] = describeVerdict(verdict);
  return [finding, ...differenceLines(verdict), ...notes, ...valueLines(verdict)].join('\n');
}

async function examineWithProgress(path: string, options: ExamineOptions): Promise<Examined> {
  let display: ProgressDisplay | undefined;
  const extracting = new ExtractionDisplay();
  function onRead(file: DigitFile, extraction: Extraction | null): void {
    const spec = referenceSpec(file);
    if (spec.decimals < SHOWN_FROM) return;
    if (!extraction) display = new ProgressDisplay(spec);
    const work = extraction ? 'Extracting π’s digits there' : 'Computing π';
    // Their positions are not given yet: where counters could mean several things, only π can tell.
    inform(`Read ${digitCount(file.base, sizeOf(rangesOf(digitsOf(file))))}. ${work} to compare them with.`);
  }
  return examineFile(path, {
    ...options,
    onRead,
    onProgress: digitsSoFar(),
    // "Passed" would be about our own digits, and could be taken for the file's verdict.
    onEvent: (event) => event.type !== 'check' && display?.show(event),
    onExtracting: extracting.show,
    onEarlyFault: (position) =>
      tell(`The digit at position ${formatCount(position)} is wrong. Checking the rest.`),
  }).finally(() => (display ?? extracting).clear());
}

function printExplanation({ explanation = [] }: Examined): void {
  if (explanation.length > 0) print(`${formatExplanation(explanation).join('\n')}\n`);
}

async function verifyOne(path: string, json: boolean, options: ExamineOptions): Promise<number> {
  const examined = await examineWithProgress(path, options);
  const { verdict, refusal, explanation } = examined;
  if (!json) printExplanation(examined);
  else if (refusal && explanation) printJson({ error: refusal.message, explanation });
  if (refusal) throw refusal;
  if (json) printJson({ ...verdict, explanation });
  else print(describe(verdict));
  return verdict.firstWrong === null ? EXIT.done : EXIT.foundFalse;
}

/** A file that is refused does not stop the others. */
async function verifySeveral(
  paths: readonly string[],
  json: boolean,
  options: ExamineOptions,
): Promise<number> {
  const entries: object[] = [];
  let [anyWrong, anyRefused] = [false, false];
  for (const file of paths) {
    const examined = await examineWithProgress(file, options);
    const { verdict, refusal, explanation } = examined;
    entries.push({ file, ...(refusal ? { error: refusal.message } : verdict), explanation });
    anyWrong ||= verdict !== null && verdict.firstWrong !== null;
    anyRefused ||= refusal !== null;
    if (!json) printExplanation(examined);
    if (refusal) tell(`tanpi: ${refusal.message}`);
    else if (!json) print(`${inputName(file)}: ${describe(verdict)}`);
  }
  if (json) printJson(entries);
  if (anyWrong) return EXIT.foundFalse;
  return anyRefused ? EXIT.badInput : EXIT.done;
}

async function run(args: readonly string[], signal: AbortSignal): Promise<number> {
  const { options, positionals: paths } = readArguments(args, {
    explain: 'flag',
    lines: 'value',
    column: 'value',
    at: 'value',
    json: 'flag',
    threads: 'value',
    quiet: 'flag',
  });
  setQuiet(options.quiet);
  if (paths.length === 0) throw new InputError('Give one file or more to verify: tanpi verify pi.txt');
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new InputError('Standard input can be read only once.');
  checkPrinting(paths);
  const settings = {
    ...parseSelection(options),
    signal,
    explain: options.explain,
    threads: options.threads === undefined ? undefined : wholeNumber('threads', options.threads),
    at: options.at === undefined ? undefined : countOption('at', options.at, 0),
  };
  return paths.length > 1
    ? verifySeveral(paths, options.json, settings)
    : verifyOne(paths[0], options.json, settings);
}

export const command: Command = { summary: 'Check anyone’s file of digits against π', help, run };
