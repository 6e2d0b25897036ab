// Times a plan's lanes in this process, one at a time. The app has its own queue, with a process for each run.
import { renderReport } from '../report/render';
import type { ReportFormat } from '../report/report';
import type { Check, RunLog } from '../run/events';
import { runJob } from '../run/run-job';
import { type JobSpec, specName } from '../run/spec';
import { type Comparison, compareLanes, notesOn } from './comparison';
import type { Trial } from './lane';
import type { Plan } from './plan';
import type { Spread } from './ranks';
import { hashOf, reportOf } from './report';
import type { Row } from './rows';
import { interleave } from './schedule';

/** Told before each run. */
export interface CompareProgress {
  readonly name: string;
  /** From 1. */
  readonly round: number;
  /** Runs that are done, of `total`. */
  readonly done: number;
  readonly total: number;
}

export interface RaceOptions {
  /** The most to use. By default one for each core. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: CompareProgress) => void;
}

/** One lane. The figures of a single run are those of its round nearest the median. */
export interface ComparedRun {
  /** As the conclusion has it. Unlike `config`, it differs from lane to lane. */
  readonly name: string;
  readonly config: string;
  readonly formula: string | null;
  readonly decimals: number;
  readonly stepwise: boolean;
  /** The computing time over the rounds, without start-up and verification. Null for a lane that failed. */
  readonly seconds: Spread | null;
  /** 1 is fastest. Lanes that cannot be told apart share a rank. Null is not comparable, and `notes` says why. */
  readonly rank: number | null;
  readonly notes: readonly string[];
  readonly sha256: string | null;
  /** Of the digits, in every round. It says nothing of a formula. */
  readonly verified: boolean;
  /** The paper's digits per term. */
  readonly paperDigitsPerTerm: number | null;
  /** The series yield: digits for each term that the run summed. */
  readonly digitsPerTerm: number | null;
  readonly lehmer: number | null;
  readonly steps: number;
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
  readonly peakMemoryBytes: number;
  readonly threads: number;
  readonly phases: RunLog['phases'];
  readonly checks: readonly Check[];
}

export interface CompareResult {
  readonly rounds: number;
  /** Two or three sentences. */
  readonly conclusion: readonly string[];
  /** What was asked for and did not run. */
  readonly notices: readonly string[];
  readonly runs: readonly ComparedRun[];
  /** The text of a report file. */
  report(format: ReportFormat): string;
}

type LoggedTrial = RunLog & Trial;
type Runner = (spec: JobSpec, progress: CompareProgress) => Promise<RunLog>;

/** Enough to load and compile all that a run uses, which the first lane would otherwise pay for alone. */
const WARM_UP_DECIMALS = 2000;

export async function race(
  { lanes, rounds, sweep }: Plan,
  { threads, signal, onProgress }: RaceOptions,
  run: Runner = async (spec) => (await runJob(spec, { threads, signal })).log,
): Promise<Comparison<LoggedTrial>> {
  const [{ spec: first }] = lanes;
  const decimals = Math.min(first.decimals, WARM_UP_DECIMALS);
  await runJob({ ...first, decimals, stepwise: false, verify: false }, { threads, signal });

  const raced = lanes.map((lane) => ({ ...lane, trials: [] as LoggedTrial[] }));
  const order = interleave(raced, rounds);
  for (const [done, { lane, round }] of order.entries()) {
    const progress = { name: lane.name, round, done, total: order.length };
    onProgress?.(progress);
    lane.trials.push({ ...(await run(lane.spec, progress)), sharedCores: false });
  }
  return compareLanes(raced, sweep);
}

function summarize(row: Row<LoggedTrial>): ComparedRun {
  const { lane, seconds, rank } = row;
  const log = row.typical ?? lane.trials[0];
  const { wallSeconds, cpuSeconds, digitsPerTerm, peakMemoryBytes, threads, phases, checks } = log;
  const { decimals, stepwise, formula } = lane.spec;
  return {
    ...{ name: lane.name, config: specName(lane.spec), formula, decimals, stepwise, seconds, rank },
    notes: notesOn(row),
    sha256: hashOf(row),
    verified: row.verdict === 'verified',
    paperDigitsPerTerm: lane.facts?.digitsPerTerm ?? null,
    digitsPerTerm,
    lehmer: lane.facts?.lehmer ?? null,
    steps: log.steps.at(-1)?.step ?? 0,
    ...{ wallSeconds, cpuSeconds, peakMemoryBytes, threads, phases, checks },
  };
}

export function resultOf({ notices }: Plan, comparison: Comparison<LoggedTrial>): CompareResult {
  const { rounds, conclusion, rows } = comparison;
  return {
    rounds,
    conclusion,
    notices,
    runs: rows.map(summarize),
    report(format) {
      const report = reportOf(comparison, rows[0].lane.trials[0]);
      return renderReport({ ...report, notes: [...notices, ...report.notes] }, format);
    },
  };
}
