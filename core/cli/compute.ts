import { resolve } from 'node:path';
import { type DigitFormat, encodeDigits, parseDigitFormat } from '../digits/formats';
import { InputError } from '../errors';
import { type RunLog, withCheck } from '../run/events';
import { checkWritable } from '../run/files/atomic-write';
import { saveDigits } from '../run/files/save-digits';
import { logFormatOf, saveLog } from '../run/files/save-log';
import type { JobResult } from '../run/run-job';
import { makeSpec, specName } from '../run/spec';
import { formatCount, formatSeconds } from '../text';
import { type Command, EXIT, print, readArguments, tell, wholeNumber } from './command';
import { decimalsFrom, runShown } from './job';

const OPTIONS = {
  config: 'value',
  method: 'value',
  stepwise: 'flag',
  formula: 'value',
  from: 'value',
  out: 'value',
  force: 'flag',
  format: 'value',
  base: 'value',
  log: 'value',
  threads: 'value',
  checkpoint: 'value',
  'no-verify': 'flag',
} as const;

interface Destination {
  readonly out: string | undefined;
  readonly log: string | undefined;
  readonly format: DigitFormat;
  readonly force: boolean;
}

function checkDestination({ out, log, format, force }: Destination): void {
  if (out !== undefined) checkWritable(out, { replace: force });
  else if (format === 'ycd' && process.stdout.isTTY) {
    throw new InputError('The ycd format is binary. Give --out FILE, or redirect the output.');
  }
  if (log === undefined) return;
  logFormatOf(log);
  if (out !== undefined && resolve(out) === resolve(log))
    throw new InputError('--out and --log name the same file.');
  checkWritable(log, { replace: true });
}

/** Returns the log with the check of the file, if there is one. */
async function writeDigits(
  { log, digits }: JobResult,
  { out, format, force }: Destination,
  signal: AbortSignal,
): Promise<RunLog> {
  if (!digits) return log;
  const { base } = log.spec;
  if (out === undefined) {
    for (const chunk of encodeDigits(digits, { base, format })) process.stdout.write(chunk);
    if (format === 'plain') print('');
    return log;
  }
  const check = await saveDigits(out, digits, { base, format, replace: force, signal, sha256: log.sha256 });
  if (!check.passed) tell(`FAILED: ${check.detail}`);
  return withCheck(log, check);
}

function tellVerdict({ spec, verdict, wallSeconds, lastDigits, sha256 }: RunLog): void {
  if (verdict === 'failed') return tell('FAILED: a check found the result false, so no digits were written.');
  const digits = `${formatCount(spec.decimals)} ${spec.base === 16 ? 'hex digits' : 'decimals'}`;
  tell(`${specName(spec)}: ${digits} in ${formatSeconds(wallSeconds)}, ${verdict}.`);
  tell(`Last digits ${lastDigits}; SHA-256 of the plain file ${sha256}`);
}

export const command: Command = {
  summary: 'Compute digits of π',
  help: `Usage: tanpi compute <decimals> [options]

Computes π to so many digits after the point (1000, 1,000,000, 1e6, 250k, 2.5M; at most 100M), truncated.

Options:
  --config C        1-term, 2-term, k27 (the default) or k=K,terms=T
  --method M        tangent (the default), rational, or a baseline: chudnovsky, machin
  --stepwise        Add one series term at a time, as the paper does (at most 1M decimals)
  --formula TEXT    Take the terms from a formula of your own
  --from FILE       Start the iteration from a file's digits, as far as they prove right
  --out FILE        Write the digits to a file, not to standard output
  --force           Let --out replace a file
  --format F        plain (the default), grouped or ycd
  --base B          10 (the default) or 16
  --log FILE        Write the run's log: .json, .csv or .txt
  --threads N       Use at most N threads (default: one for each core)
  --checkpoint DIR  Keep checkpoints there; the same command then resumes by itself
  --no-verify       Skip the checks; the result is marked unverified

Examples:
  tanpi compute 1000
  tanpi compute 1M --out pi.txt --log run.json
  tanpi compute 10k --config 1-term --stepwise
  tanpi compute 100k --formula "4 arctan(1/5)"`,

  isLight: (args) => !args.some((arg) => /^--(formula|from)|k\s*=/i.test(arg)),

  async run(args, signal) {
    const { options, positionals } = readArguments(args, OPTIONS);
    const spec = makeSpec({
      ...options,
      decimals: decimalsFrom(positionals),
      base: wholeNumber('base', options.base ?? '10'),
      verify: !options['no-verify'],
    });
    const destination = { ...options, format: parseDigitFormat(options.format ?? 'plain') };
    checkDestination(destination);
    const threads = options.threads === undefined ? undefined : wholeNumber('threads', options.threads);
    const seed =
      options.from === undefined
        ? undefined
        : await (await import('../run/read-seed')).readSeed(options.from, signal);
    let exitCode: number = EXIT.done;
    const deliver = async (result: JobResult): Promise<void> => {
      const log = await writeDigits(result, destination, signal);
      if (options.log !== undefined) await saveLog(options.log, log, { replace: true });
      tellVerdict(log);
      if (log.verdict === 'failed') exitCode = EXIT.foundFalse;
    };
    await runShown(spec, { threads, seed, signal, checkpointDir: options.checkpoint, deliver });
    return exitCode;
  },
};
