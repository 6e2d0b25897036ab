import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { peakMemory, threadsThatFit } from '../../../../core/methods/job/memory-plan';
import { recipeFor } from '../../../../core/methods/job/recipe';
import { runJob } from '../../../../core/node/job/run-job';
import { formatShortage } from '../../../../core/node/machine/shortage';
import { makeSpec } from '../../../../core/methods/job/spec';
import { CLI, scratchFolder } from '../../../support/cli';
import { expectHash } from '../../../support/jobs';

test.each([
  [12.8e9, 2e9, '12.8 GB', '2.0 GB'],
  [12.81e9, 12.79e9, '12,810 MB', '12,790 MB'],
  [3_350_256, 3_145_728, '3,351 kB', '3,145 kB'],
  [1_000_256, 1_000_000, '1,000,256 bytes', '1,000,000 bytes'],
])('a need of %d bytes does not read as its limit of %d', (needed, limit, ...texts) => {
  expect(formatShortage(needed, limit)).toEqual(texts);
});

test('where memory is short, a job gets the threads that fit', () => {
  const spec = makeSpec({ decimals: 1e9 });
  const fitting = [Infinity, peakMemory(spec, 5), 0].map((bytes) => threadsThatFit(spec, 64, bytes));
  expect(fitting).toEqual([64, 5, 1]);
});

test.each([10, 16])('a billion digits in base %i fit four fifths of 16 GB, on 16 threads', (base) => {
  expect(peakMemory(makeSpec({ decimals: 1e9, base }), 16)).toBeLessThan(0.8 * 16e9);
});

test('a run takes a copy of as much of a seed as it can use', async () => {
  const { digits } = await runJob(makeSpec({ decimals: 5000, method: 'chudnovsky' }));
  const seed = { base: 10, digits };
  expect(recipeFor(makeSpec({ decimals: 1000, base: 16 }), seed).seed.digits).toHaveLength(1325);
  const { log } = await expectHash({ decimals: 1000 }, { seed });
  expect(log.notices[0]).toContain('1,028 of the seed’s first 1,028 digits, all that this run needs');
  expect(seed.digits).toHaveLength(5000);
});

test.runIf(process.platform === 'linux').each(['--out pi.txt', '>pi.txt'])(
  'a file past ulimit -f is refused before the run: %s',
  (target) => {
    const cwd = scratchFolder();
    const script = `ulimit -f 1000; exec "$@" compute 2M --checkpoint kept ${target}`;
    const { status, stderr } = spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/about 2 MB to .*ulimit -f/)]);
    expect(readdirSync(cwd)).not.toContain('kept');
  },
);

test('a full heap costs a run only time', async () => {
  const decimals = 100_000;
  const numberBytes = (decimals * Math.log2(10)) / 8;
  const { digits } = await runJob(makeSpec({ decimals, method: 'chudnovsky', verify: false }));
  const runs = fc.record({
    heapNumbers: fc.integer({ min: 1, max: 20 }),
    threads: fc.constantFrom(1, 2, 8),
    lane: fc.constantFrom({}, { formula: '5 arctan(1/7) + arctan(3/79)' }, { config: '2-term' }),
    seedDigits: fc.constantFrom(0, 40_000, 99_000),
    // At this size the usual stack has much to spare, so it is cut to about what the longest spectra take.
    stackNumbers: fc.integer({ min: 14, max: 30 }),
  });
  await fc.assert(
    fc.asyncProperty(runs, async ({ heapNumbers, threads, lane, seedDigits, stackNumbers }) => {
      const [stackBytes, heapBytes] = [stackNumbers * threads, heapNumbers].map((count) =>
        Math.round(count * numberBytes),
      );
      const seed = seedDigits > 0 ? { base: 10, digits: digits.slice(0, seedDigits) } : undefined;
      const memoryPlan = { threads, stackBytes, heapBytes, checked: true };
      await expectHash({ ...lane, decimals, verify: false }, { memoryPlan, seed });
    }),
    { seed: 21, numRuns: 8, endOnFailure: true },
  );
});
