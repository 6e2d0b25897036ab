import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isClearlyFaster, ranksOf, spreadOf } from '../../../core/compare/ranks';
import { interleave } from '../../../core/compare/schedule';

const timed = (seconds, cpuSeconds = seconds, more = {}) => ({
  work: null,
  sharedCores: false,
  seconds,
  cpuSeconds,
  ...more,
});

/** Wall and processor seconds of six runs each to a million decimals, on two cores that other programs used too. */
const BUSY = {
  k27: timed([2.47, 1.318, 1.487, 2.091, 1.507, 2.285], [2.59, 2.46, 2.51, 2.85, 2.67, 2.51]),
  chudnovsky: timed([0.957, 0.841, 0.747, 0.801, 0.918, 0.949], [1.07, 0.95, 0.83, 0.88, 0.89, 0.9]),
  short: timed([0.729, 0.695, 0.559, 0.636, 0.456, 0.49], [0.6, 0.62, 0.51, 0.52, 0.47, 0.5]),
};
const singles = ({ seconds, cpuSeconds }) => seconds.map((time, i) => timed([time], [cpuSeconds[i]]));

test('on a busy machine any two single runs of one job tie, and Chudnovsky is told from k27', () => {
  for (const runs of Object.values(BUSY).map(singles)) expect(ranksOf(runs)).toEqual([1, 1, 1, 1, 1, 1]);
  for (const slow of singles(BUSY.k27))
    for (const fast of singles(BUSY.chudnovsky)) expect(ranksOf([slow, fast])).toEqual([2, 1]);
  expect(ranksOf([BUSY.k27, BUSY.chudnovsky])).toEqual([2, 1]);
});

test('rounds tell gaps that one round, or shared cores, cannot', () => {
  const rounds = (time) => [1, 1.01, 1.02, 1.01, 1.03].map((noise) => time * noise);
  expect(ranksOf([timed([1]), timed([1.2])])).toEqual([1, 1]);
  expect(ranksOf([timed([0.02]), timed([0.057])])).toEqual([1, 1]);
  expect(ranksOf([timed(rounds(1)), timed(rounds(1.2))])).toEqual([1, 2]);
  expect(ranksOf([1, 1.2].map((time) => timed(rounds(time), rounds(time), { sharedCores: true })))).toEqual([
    1, 1,
  ]);
  // One disturbed round in five is spared, but not two.
  expect(ranksOf([timed([1, 1, 3, 1, 1]), timed(rounds(1.2))])).toEqual([1, 2]);
  expect(ranksOf([timed([1, 3, 3, 1, 1]), timed(rounds(1.2))])).toEqual([1, 1]);
});

test('lanes that are known to do the same work tie whatever their times', () => {
  expect(ranksOf([1, 9].map((time) => timed([time], [time], { work: 'same' })))).toEqual([1, 1]);
});

test.each([1, 2, 3, 5, 10])(
  'with %i rounds of heavy noise, equal lanes tie in 99 of 100 trials',
  (rounds) => {
    let state = rounds;
    const random = () => (state = (state * 48271 + 11) % 2147483647) / 2147483647;
    const noisy = () => {
      const cpu = Array.from({ length: rounds }, () => 1 + 0.25 * random());
      return timed(
        cpu.map((time) => time * (1 + 0.7 * random() ** 2)),
        cpu,
      );
    };
    const split = Array.from({ length: 2000 }, () => ranksOf([noisy(), noisy()])).filter(([a, b]) => a !== b);
    expect(split.length).toBeLessThan(20);
  },
);

test('a better rank is always a clear gap, and ranks count the lanes ahead in any order', () => {
  const rounds = fc.array(fc.double({ min: 0.01, max: 30, noNaN: true }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(fc.array(rounds, { maxLength: 8 }), (times) => {
      const lanes = times.map((seconds) => timed(seconds));
      const ranks = ranksOf(lanes);
      expect(ranksOf(lanes.toReversed()).toReversed()).toEqual(ranks);
      lanes.forEach((lane, i) => {
        const ahead = lanes.filter((_, j) => ranks[j] < ranks[i]);
        expect(ranks[i]).toBe(ahead.length + 1);
        for (const other of ahead) expect(isClearlyFaster(other, lane)).toBe(true);
      });
    }),
    { seed: 11 },
  );
});

test('the median of an even count lies between the middle two, and rounds rotate', () => {
  expect(spreadOf([4, 1, 10, 2])).toEqual({ median: 3, min: 1, max: 10 });
  expect(
    interleave([...'abc'], 2)
      .map(({ lane, round }) => lane + round)
      .join(' '),
  ).toBe('a1 b1 c1 b2 c2 a2');
});
