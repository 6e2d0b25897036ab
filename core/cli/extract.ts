// `tanpi extract` prints hex digits of π from a far position.
import { DEFAULT_COUNT } from '../digits/extract/extract';
import { InputError } from '../errors';
import { LIMITS } from '../limits';
import { extractOnThreads } from '../node/extract/extract-digits';
import { formatCount, quote } from '../text';
import { type Command, EXIT, print, printJson, readArguments, setQuiet, wholeNumber } from './command';
import { countOption, readCount } from './count-option';
import { ExtractionDisplay } from './extraction-display';
import { joinGroups } from './job';

const OPTIONS = { count: 'value', threads: 'value', json: 'flag', quiet: 'flag' } as const;

function positionFrom(positionals: readonly string[]): number {
  if (positionals.length === 0) throw new InputError('Give a position, such as 1000000 or 1M.');
  const text = joinGroups(positionals);
  const position = readCount(text);
  if (position !== null) return position;
  throw new InputError(`The position must be a whole number, such as 5001, 1M or 1e9, not ${quote(text)}.`);
}

export const command: Command = {
  summary: 'Compute hex digits of π at a far position, without those before',
  help: `Usage: tanpi extract <position> [options]

Prints hex digits of π by Bellard's formula, in little memory. An error bound proves each digit.
Position 1 is the first after the point, and the limit is ${formatCount(LIMITS.extractPosition)}.
The time grows a little faster than the position.

Options:
  --count N    Print N digits, up to ${formatCount(LIMITS.extractCount)} (default: ${DEFAULT_COUNT})
  --threads N  Use at most N threads, up to ${LIMITS.threads} (default: one for each core)
  --json       Print the position, the count, the digits and the time as JSON
  --quiet      Show no progress

Examples:
  tanpi extract 1M
  tanpi extract 1e7 --count 32 --json`,

  async run(args, signal) {
    const { options, positionals } = readArguments(args, OPTIONS);
    setQuiet(options.quiet);
    const display = new ExtractionDisplay();
    const result = await extractOnThreads({
      position: positionFrom(positionals),
      count: options.count === undefined ? undefined : countOption('count', options.count),
      threads: options.threads === undefined ? undefined : wholeNumber('threads', options.threads),
      signal,
      onProgress: display.show,
    }).finally(() => display.clear());
    if (options.json) printJson(result);
    else print(result.digits);
    return EXIT.done;
  },
};
