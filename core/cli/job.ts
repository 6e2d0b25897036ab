// The commands that compute share these: the reading of a size, and a run that shows its progress.
import { InputError } from '../errors';
import { parseDecimals } from '../parse-count';
import { defaultThreads } from '../node/machine/threads';
import { type JobResult, runJob, type RunOptions } from '../node/job/run-job';
import type { JobSpec } from '../methods/job/spec';
import { quote } from '../text';
import { ProgressDisplay } from './progress';

/** Joins the words of one number, since a shell splits an unquoted `1 000 000` into three. */
export function joinGroups(positionals: readonly string[]): string {
  const stray = positionals.slice(1).find((word) => !/^\d{3}$/.test(word));
  if (stray !== undefined) throw new InputError(`Unexpected argument ${quote(stray)}.`);
  return positionals.join(' ');
}

export function decimalsFrom(positionals: readonly string[]): number {
  return parseDecimals(joinGroups(positionals));
}

export async function runShown(spec: JobSpec, options: RunOptions): Promise<JobResult> {
  const display = new ProgressDisplay(spec);
  let started = false;
  try {
    return await runJob(spec, {
      ...options,
      ownsProcess: true,
      onEvent: (event) => {
        if (!started) display.announce(options.threads ?? defaultThreads());
        started = true;
        display.show(event);
      },
      deliver: async (result) => {
        display.clear();
        await options.deliver?.(result);
      },
    });
  } finally {
    display.clear();
  }
}
