import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { countedWork } from '../../../../core/arithmetic/work';
import { prepareCheckpoint } from '../../../../core/node/checkpoint/folder';
import { encodeCheckpoint } from '../../../../core/node/checkpoint/format';
import { CheckpointKeeper } from '../../../../core/node/checkpoint/keeper';
import { makeSpec } from '../../../../core/methods/job/spec';
import { NO_LEDGER } from '../../../../core/series/ledger';
import { shortTangent } from '../../../../core/series/tangent';
import { formatCount } from '../../../../core/text';
import { dyadic } from '../../../support/balls';
import { scratchFolder, tanpi } from '../../../support/cli';
import { sampled } from '../../../support/effort';
import { bytes, runHere } from '../../../support/jobs';
import { PI_CHECKS, sha256 } from '../../../support/pi-checks';
import { piDigits } from '../../../support/pi-digits';
import { AS_IN_LONG_RUNS, space, withThresholds } from '../../../support/spaces';

const FIXTURES = fileURLToPath(new URL('../../../fixtures/checkpoints-v1', import.meta.url));

const ignore = () => undefined;
const quiet = { progress: ignore, notice: ignore, reach: ignore, reached: { digits: 0 }, share: 0 };

/** A keeper that tells of each entry that it is given. */
function watchedKeeper(place, onKeep, reporter = { ...quiet }) {
  const keeper = new CheckpointKeeper(space, place, reporter);
  const keep = keeper.keep.bind(keeper);
  keeper.keep = (...args) => (keep(...args), onKeep(keeper, args[0]));
  return keeper;
}

function fileOf(keeper, job) {
  const entries = new Map(keeper.keys().map((key) => [key, keeper.recall(key)]));
  return Buffer.concat(encodeCheckpoint({ job, provenDigits: 0, progress: 0, entries }));
}

const LONG_FRACTION = `${10n ** 90n + 1n}/${10n ** 90n - 3n} arctan(9/10)`;
const PI = piDigits(30_000);
const seedOf = (count, wrongAt?) => ({
  base: 10,
  digits: bytes(PI.slice(0, count)).map((digit, i) => (i === wrongAt ? digit ^ 1 : digit)),
});

/** A lane's last item makes its seed, from the run's size. */
const LANES = [
  ['2-term', { config: '2-term' }],
  ['k = 300', { config: 'k=300' }],
  ['the rational method', { method: 'rational' }],
  ['Machin’s formula', { method: 'machin' }],
  ['Chudnovsky’s series', { method: 'chudnovsky' }],
  ['a fractional coefficient', { formula: '1000003/12731 arctan(1/100)' }],
  ['a long fractional coefficient', { formula: LONG_FRACTION }],
  ['a seed', {}, (decimals) => seedOf(decimals - 50)],
  ['a wrong seed', {}, (decimals) => seedOf(decimals / 2, 100)],
];

test.each([...LANES, ['stepwise', { config: '2-term', stepwise: true }]])(
  '%s resumes from the states that it keeps, and does no kept work again',
  (_, lane, seedFor) =>
    withThresholds(AS_IN_LONG_RUNS, () => {
      const decimals = lane.stepwise ? 1000 : 5000;
      const request = { ...lane, decimals };
      const seed = seedFor?.(decimals) ?? null;
      const place = prepareCheckpoint(scratchFolder(), makeSpec(request), seed);
      const files = [];
      const keepFile = (keeper) => files.push(space.arena.scope(() => fileOf(keeper, place.job)));
      runHere(request, { seed, ledger: watchedKeeper(place, keepFile) });
      expect(files.length).toBeGreaterThan(8);
      const stride = Math.ceil(files.length / 40);
      const turns = [...files.keys()].filter((done) => (files.length - done) % stride === 0);
      for (const done of sampled(turns, 5)) {
        writeFileSync(place.path, files[done]);
        let kept = 0;
        const reporter = { ...quiet, resumed: false };
        const { digits, checks } = runHere(request, {
          seed,
          ledger: watchedKeeper(place, () => kept++, reporter),
        });
        expect([reporter.resumed, digits]).toEqual([true, PI.slice(0, decimals)]);
        expect(checks.every(({ passed }) => passed)).toBe(true);
        expect(kept).toBeLessThanOrEqual(files.length - done);
      }
    }),
);

// The conversion to decimals is one piece, which is under a tenth of Chudnovsky's series only in longer runs.
test.each(LANES)('with %s, no tenth of the work passes with nothing kept', (_, lane, seedFor) => {
  const decimals = lane.method === 'chudnovsky' ? 1_500_000 : 30_000;
  const works = [countedWork(space)];
  const ledger = { ...NO_LEDGER, keep: () => works.push(countedWork(space)) };
  const seed = seedFor?.(decimals) ?? null;
  withThresholds({ ...AS_IN_LONG_RUNS, ratioLeafBits: 2000 }, () =>
    runHere({ ...lane, decimals }, { seed, ledger }),
  );
  works.push(countedWork(space));
  const longestGap = Math.max(...works.slice(1).map((work, i) => work - works[i]));
  expect(longestGap / (works.at(-1) - works[0])).toBeLessThan(0.1);
});

test('the sums that were kept for one angle are not taken for another’s', () => {
  const ledger = watchedKeeper(prepareCheckpoint(scratchFolder(), makeSpec({ decimals: 1 }), null), ignore);
  const tangents = (ledger) =>
    [
      [12_345n, 3000],
      [12_346n, 3000],
      [12_346n, 4000],
    ].map(([x, bits]) => shortTangent(space, dyadic(x, 40), bits, ledger));
  expect(tangents(ledger)).toEqual(tangents(NO_LEDGER));
});

test('on a slow disk, a twentieth of a long run is written all the same', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => vi.restoreAllMocks());
  const reporter = { ...quiet };
  const place = prepareCheckpoint(scratchFolder(), makeSpec({ decimals: 1 }), null);
  const keeper = new CheckpointKeeper(space, place, reporter);
  const shares = [0];
  // The run takes 1,000 s and a write 8 s, so the usual allowance would give one write in 200 s.
  keeper.write = () => ((now += 8000), shares.push(reporter.share));
  for (let step = 1; step <= 100; step++) {
    [now, reporter.share] = [now + 10_000, step / 100];
    keeper.keep('', { balls: [], numbers: [] });
  }
  expect(Math.max(...[...shares.slice(1), 1].map((share, i) => share - shares[i]))).toBeLessThan(0.07);
  expect(shares.length).toBeLessThan(25);
});

// Each sample was written by a release of its format: inside α, a seed's tangent or a series, or between two steps.
test.each([
  ['v1', { decimals: 1000 }],
  ['v1', { decimals: 1000, stepwise: true }],
  ['v1', { decimals: 1000, method: 'rational' }],
  ['v1-series', { decimals: 10_000 }],
  ['v1-series', { decimals: 10_000, method: 'rational' }],
  ['v1-series', { decimals: 10_000, method: 'chudnovsky' }],
  ['v2', { decimals: 10_000 }],
  ['v2', { decimals: 10_000, method: 'rational' }],
  ['v2-constants', { decimals: 10_000, config: 'k=60' }],
  ['v2-constants', { decimals: 1000 }, seedOf(900)],
  ['v3', { decimals: 1000 }, null, AS_IN_LONG_RUNS],
])('a checkpoint of format %s for %j keeps its work', (version, request, seed = null, changes = {}) => {
  const folder = scratchFolder();
  cpSync(FIXTURES.replace(/v1$/, version), folder, { recursive: true });
  const ledger = watchedKeeper(prepareCheckpoint(folder, makeSpec(request), seed), () => undefined);
  const unused = new Set(ledger.keys());
  const recall = ledger.recall.bind(ledger);
  ledger.recall = (key) => (unused.delete(key), recall(key));
  expect(unused.size).toBeGreaterThan(0);
  const { digits } = withThresholds(changes, () => runHere(request, { seed, ledger }));
  expect(sha256(`3.${digits}`)).toBe(PI_CHECKS[request.decimals].sha256);
  expect([...unused]).toEqual([]);
});

test.each(['tangent', 'rational'])('the count of a resumed %s run starts where it was', (method) => {
  const folder = scratchFolder();
  cpSync(FIXTURES, folder, { recursive: true });
  const { stdout } = tanpi(['compute', '1000', '--method', method, '--checkpoint', folder, '--json']);
  const { notices, steps } = JSON.parse(stdout);
  expect(notices[0]).toContain(`with ${formatCount(steps[0].digits)} digits proven`);
});

describe('checkpoints of format 1', () => {
  function computeBeside(args, change = () => undefined) {
    const folder = scratchFolder();
    cpSync(FIXTURES, folder, { recursive: true });
    const pathOf = (method) =>
      join(
        folder,
        readdirSync(folder).find((name) => name.startsWith(`${method}-1000-`)),
      );
    change(pathOf);
    const { status, stdout, stderr } = tanpi(['compute', '1000', '--checkpoint', folder, ...args]);
    expect([status, sha256(stdout.trim())]).toEqual([0, PI_CHECKS[1000].sha256]);
    return stderr;
  }

  test.each([[[]], [['--stepwise']], [['--method', 'rational']]])('resume past c: %j', (args) => {
    const stderr = computeBeside(args);
    expect(stderr).toContain('Resumed');
    expect(stderr).not.toMatch(/: c$/m);
  });

  test.each([
    ['a changed bit', (file) => file.map((byte, i) => (i === file.length - 99 ? byte ^ 1 : byte))],
    ['a lost end', (file) => file.subarray(0, 500)],
    ['nothing in it', () => ''],
  ])('one with %s is named and passed over', (_, damage) => {
    const stderr = computeBeside(['--method', 'rational'], (pathOf) =>
      writeFileSync(pathOf('rational'), damage(readFileSync(pathOf('rational')))),
    );
    expect(stderr).toMatch(/Passed over the checkpoint .*rational-1000.*: it is damaged/);
    expect(stderr).not.toContain('Resumed');
  });

  test('another job’s is named and passed over, even under this job’s name', () => {
    const renamed = computeBeside(['--method', 'rational'], (pathOf) =>
      cpSync(pathOf('tangent'), pathOf('rational')),
    );
    for (const stderr of [renamed, computeBeside(['--config', '1-term'])]) {
      expect(stderr).toContain('it belongs to another job');
      expect(stderr).not.toContain('Resumed');
    }
  });
});
