// Times TanPi and the installed peers in turn. After `npm run bench --`:
//   --rounds 3     how often each is run (5 by default)
//   --only 1M      only the work whose name matches this pattern
//   --large        also 100M decimals
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printTable } from '../../core/cli/command';
import { describeMachine } from '../../core/node/machine/meter';
import { formatBytes } from '../../core/text';
import { PI_CHECKS } from '../support/pi-checks';
import { bareNode, buildFlint, cln, gp, isInstalled, tanpi, timeProcess } from './contenders';
import { gmpProduct, ourProduct, pariHasGmp } from './product';

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    large: { type: 'boolean' },
  },
});

const folder = mkdtempSync(join(tmpdir(), 'tanpi-bench-'));
const [output, digitFile] = ['output', 'pi.txt'].map((name) => join(folder, name));
const [hasGp, hasCln] = ['gp', 'pi'].map(isInstalled);
const flint = buildFlint(folder);

const run = (contender) => async () => {
  const sample = await timeProcess(contender, output);
  if (contender.decimals && sample.hash !== PI_CHECKS[contender.decimals].sha256) {
    throw new Error(`${contender.command.join(' ')} wrote wrong digits.`);
  }
  return sample;
};
const unverified = (decimals, ...flags) => run(tanpi(decimals, '--no-verify', ...flags));
/** Two cores that share a cache or a physical core slow each other, which limits what two threads can gain. */
async function twiceAtOnce(contender) {
  const [first, second] = await Promise.all([0, 1].map((i) => timeProcess(contender, `${output}${i}`)));
  return { seconds: (first.seconds + second.seconds) / 2 };
}
const chudnovskyToFile = tanpi(1e7, '--method', 'chudnovsky', '--out', digitFile, '--force');

/** A shared machine's speed drifts, so works that are compared stand close together. */
const WORK = {
  'product, 10M digits': () => ourProduct(1e7),
  'GMP product, 10M digits': pariHasGmp() && (() => gmpProduct(1e7)),
  'node -e 0': run(bareNode()),
  'k27, 1,000': unverified(1000),
  'Chudnovsky, 1M': unverified(1e6, '--method', 'chudnovsky'),
  'CLN, 1M': hasCln && run(cln(1e6)),
  'stepwise 1-term, 100k': unverified(1e5, '--config', '1-term', '--stepwise'),
  'PARI/GP, 1M': hasGp && run(gp(1e6)),
  'k27, 1M': unverified(1e6),
  'k27 on one thread, 10M': unverified(1e7, '--threads', '1'),
  'two of those at once, 10M': () => twiceAtOnce(tanpi(1e7, '--no-verify', '--threads', '1')),
  'k27 verified, 10M': run(tanpi(1e7)),
  'k27, 10M': unverified(1e7),
  'k27 with checkpoints, 10M': unverified(1e7, '--checkpoint', join(folder, 'checkpoints')),
  'PARI/GP, 10M': hasGp && run(gp(1e7)),
  'Chudnovsky, 10M': unverified(1e7, '--method', 'chudnovsky'),
  'FLINT, 10M': flint && run(flint.pi(1e7)),
  'k27 rational, 10M': unverified(1e7, '--method', 'rational'),
  'Machin, 10M': unverified(1e7, '--method', 'machin'),
  'k27 on 16 threads, 10M': unverified(1e7, '--threads', '16'),
  'CLN, 10M': hasCln && run(cln(1e7)),
  'Chudnovsky verified to a file, 10M': run({ command: chudnovskyToFile.command }),
  'verify that file, 10M': run({ command: [...chudnovskyToFile.command.slice(0, 2), 'verify', digitFile] }),
  'k27, 100M': options.large && unverified(1e8),
};

/** Each is the median over the rounds of the first work's time by the second's in the same round. */
const RATIOS = [
  ['GMP product, 10M digits', 'product, 10M digits', { least: 2.5 }],
  ['k27, 1M', 'PARI/GP, 1M', { most: 1.25 }],
  ['k27, 10M', 'PARI/GP, 10M', { most: 0.65 }],
  ['k27, 10M', 'CLN, 10M'],
  ['k27, 10M', 'Chudnovsky, 10M'],
  ['k27 rational, 10M', 'PARI/GP, 10M', { most: 0.75 }],
  ['Chudnovsky, 10M', 'PARI/GP, 10M', { most: 0.16 }],
  ['Chudnovsky, 10M', 'FLINT, 10M', { most: 0.75 }],
  ['k27, 10M', 'FLINT, 10M'],
  ['k27, 10M', 'Machin, 10M'],
  ['k27 on one thread, 10M', 'k27, 10M', { least: 1.8 }],
  ['two of those at once, 10M', 'k27 on one thread, 10M'],
  ['two of those at once, 10M', 'k27, 10M'],
  ['k27 verified, 10M', 'k27, 10M', { most: 1.3 }],
  ['k27 with checkpoints, 10M', 'k27, 10M', { most: 1.05 }],
  ['verify that file, 10M', 'Chudnovsky verified to a file, 10M', { most: 1.2 }],
  ['k27, 10M', 'k27, 1M', { most: 16 }],
  ['k27, 100M', 'k27, 10M', { most: 14 }],
  ['stepwise 1-term, 100k', 'PARI/GP, 1M', { most: 20 }],
];
const MOST_BYTES = { 'k27, 10M': 300e6, 'k27, 100M': 1.6e9, 'Chudnovsky, 10M': 220e6 };
const MOST_THREAD_BYTES = 30e6;
const MOST_START_SECONDS = 0.25;

async function measure() {
  const chosen = Object.entries(WORK).filter(([name, work]) => work && name.match(options.only));
  const samples = new Map(chosen.map(([name]) => [name, []]));
  for (let round = 1; round <= Number(options.rounds); round++) {
    console.error(`Round ${round} of ${options.rounds}`);
    for (const [name, work] of chosen) samples.get(name).push(await work());
  }
  return samples;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

const spread = (values) => [median(values), Math.min(...values), Math.max(...values)];

function report(samples) {
  const times = (name) => samples.get(name).map(({ seconds }) => seconds);
  const byRound = (a, b, combine) => times(a).map((time, round) => combine(time, times(b)[round]));
  const peak = (name) => Math.max(...samples.get(name).map(({ bytes = 0 }) => bytes));
  const seconds = (value) => `${value.toPrecision(3)} s`;
  const timeRows = [...samples.keys()].map((name) => [
    name,
    ...spread(times(name)).map(seconds),
    peak(name) > 0 ? formatBytes(peak(name)) : '',
  ]);
  printTable([['Work', 'Median', 'Least', 'Most', 'Peak memory'], ...timeRows], [1, 2, 3, 4]);

  const rows = [['Figure', 'Median', 'Least', 'Most', 'Aim', '']];
  const judge = (figure, values, show, { least = -Infinity, most = Infinity } = {}) => {
    const value = median(values);
    const aim =
      most < Infinity ? `at most ${show(most)}` : least > -Infinity ? `at least ${show(least)}` : '';
    rows.push([
      figure,
      ...spread(values).map(show),
      aim,
      aim && (least <= value && value <= most ? 'met' : 'MISSED'),
    ]);
  };
  for (const [a, b, aim] of RATIOS.filter(([a, b]) => samples.has(a) && samples.has(b))) {
    const ratios = byRound(a, b, (first, second) => first / second);
    judge(`${a} / ${b}`, ratios, (ratio) => `${ratio.toFixed(2)}×`, aim);
  }
  if (samples.has('node -e 0') && samples.has('k27, 1,000')) {
    const extra = byRound('k27, 1,000', 'node -e 0', (first, second) => first - second);
    judge('k27, 1,000, less node -e 0', extra, seconds, { most: MOST_START_SECONDS });
  }
  for (const [name, most] of Object.entries(MOST_BYTES)) {
    if (samples.has(name) && peak(name) > 0)
      judge(`Peak memory, ${name}`, [peak(name)], formatBytes, { most });
  }
  const [one, many] = ['k27 on one thread, 10M', 'k27 on 16 threads, 10M'];
  if (samples.has(one) && samples.has(many) && peak(one) > 0)
    judge('Each further thread, 10M', [(peak(many) - peak(one)) / 15], formatBytes, {
      most: MOST_THREAD_BYTES,
    });
  console.log();
  printTable(rows, [1, 2, 3]);
}

try {
  const { cpu, cores, runtime } = describeMachine();
  console.log(`${cpu}, ${cores} cores, ${runtime}`);
  console.log(
    `${flint?.description ?? 'No FLINT: set FLINT_PREFIX to an environment with conda-forge’s libflint.'}\n`,
  );
  if (!hasGp || !hasCln) console.error('Peers are missing. On Debian: apt-get install pari-gp pi');
  report(await measure());
} finally {
  rmSync(folder, { recursive: true, force: true });
}
