import { expect, test } from 'vitest';
import { extraMemory, peakMemory } from '../../core/methods/job/memory-plan';
import { makeSpec } from '../../core/methods/job/spec';
import { scratchFolder, tanpi } from '../support/cli';

test('the estimate of memory is above the peak, for 1 to 64 threads', () => {
  const cwd = scratchFolder();
  const decimals = 3e6;
  const hashes = [
    [1, 'chudnovsky', '--out', 'seed.txt'],
    [8, 'rational', '--out', 'rational.txt'],
    [64, 'tangent', '--out', 'seeded.txt', '--from', 'seed.txt'],
  ].map(([threads, method, ...more]) => {
    const args = ['compute', decimals, '--threads', threads, '--method', method, '--json', ...more].map(
      String,
    );
    const log = JSON.parse(tanpi(args, { cwd }).stdout);
    const spec = makeSpec({ decimals, method });
    const estimate =
      peakMemory(spec, threads) + extraMemory(spec, more.includes('--from') ? decimals : 0, false);
    expect(log).toMatchObject({ threads, verdict: 'verified' });
    expect(log.peakMemoryBytes).toBeLessThan(estimate);
    return log.sha256;
  });
  expect(new Set(hashes).size).toBe(1);
});
