import { PRESETS } from '../machin/configuration/config-name';
import type { RunLog } from '../run/events';
import { recipeFor } from '../run/recipe';
import { isBaseline, type JobSpec, makeSpec, METHODS, specName } from '../run/spec';
import { formatBytes, formatCount, formatSeconds } from '../text';
import { type Command, EXIT, print, printJson, printTable, readArguments, wholeNumber } from './command';
import { decimalsFrom, runShown } from './job';

const OPTIONS = { config: 'values', stepwise: 'flag', threads: 'value', json: 'flag' } as const;

function specFor(name: string, decimals: number, stepwise: boolean): JobSpec {
  const baseline = METHODS.find((method) => method === name && isBaseline(method));
  return makeSpec(baseline ? { decimals, method: baseline } : { decimals, config: name, stepwise });
}

function summarize({ spec, sha256, verdict, wallSeconds, cpuSeconds, ...log }: RunLog): object {
  const { digitsPerTerm, peakMemoryBytes, phases, checks, threads } = log;
  return {
    config: specName(spec),
    decimals: spec.decimals,
    sha256,
    verified: verdict === 'verified',
    wallSeconds,
    cpuSeconds,
    steps: log.steps.at(-1)?.step ?? 0,
    ...{ digitsPerTerm, peakMemoryBytes, threads, phases, checks },
  };
}

function printResults(logs: readonly RunLog[]): void {
  const computing = ({ wallSeconds, phases }: RunLog): number =>
    wallSeconds - (phases.find(({ phase }) => phase === 'verification')?.seconds ?? 0);
  const best = Math.min(...logs.map(computing));
  const rows = logs.map((log) => [
    specName(log.spec),
    log.digitsPerTerm?.toFixed(1) ?? '-',
    formatCount(log.steps.at(-1)?.step ?? 0),
    formatSeconds(computing(log)),
    `${(computing(log) / best).toFixed(2)}×`,
    formatSeconds(log.wallSeconds),
    formatBytes(log.peakMemoryBytes),
    log.verdict,
    log.sha256?.slice(0, 12) ?? '-',
  ]);
  const head = [
    'Configuration',
    'Digits/term',
    'Steps',
    'Time',
    'Relative',
    'With checks',
    'Memory',
    'Verdict',
    'SHA-256',
  ];
  printTable([head, ...rows], [1, 2, 3, 4, 5, 6]);
  print(
    `\nWall time for ${formatCount(logs[0].spec.decimals)} decimals, one run at a time. More digits a term is not always less time.`,
  );
}

export const command: Command = {
  summary: 'Run several configurations in turn and compare them',
  help: `Usage: tanpi compare <decimals> [options]

Runs each configuration alone, verifies it, and prints a table.

Options:
  --config C   1-term, 2-term, k27, k=K,terms=T, or a baseline: chudnovsky, machin.
               Repeat it for each one. The default is 1-term, 2-term and k27.
  --stepwise   Add one series term at a time, as the paper does (at most 1M decimals)
  --threads N  Use at most N threads (default: one for each core)
  --json       Print the results as JSON

Examples:
  tanpi compare 100k
  tanpi compare 10k --stepwise
  tanpi compare 100k --config k27 --config k=100,terms=2 --config chudnovsky --json`,

  async run(args, signal) {
    const { options, positionals } = readArguments(args, OPTIONS);
    const decimals = decimalsFrom(positionals);
    const threads = options.threads === undefined ? undefined : wholeNumber('threads', options.threads);
    const names = options.config.length > 0 ? options.config : Object.keys(PRESETS);
    const specs = names.map((name) => specFor(name, decimals, options.stepwise));
    // The last one's fault should not wait for the first one's run.
    for (const spec of specs) recipeFor(spec, null);
    const logs: RunLog[] = [];
    for (const spec of specs) logs.push((await runShown(spec, { threads, signal })).log);
    if (options.json) printJson({ runs: logs.map(summarize) });
    else printResults(logs);
    return logs.every(({ verdict }) => verdict === 'verified') ? EXIT.done : EXIT.foundFalse;
  },
};
