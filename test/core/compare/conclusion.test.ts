import { expect, test } from 'vitest';
import { chartsOf } from '../../../core/compare/charts';
import { compareLanes, isRough, notesOn, verdictLabel } from '../../../core/compare/comparison';
import { lane, trial } from './lanes';

const STEPWISE = { job: { stepwise: true } };
const five = (time) => [1, 1.01, 1.02, 0.99, 0.98].map((noise) => time * noise);

test.each([
  [
    'a clear winner, with baselines',
    [
      lane('1-term', five(2)),
      lane('k27', five(1)),
      lane('chudnovsky', five(0.25)),
      lane('machin', five(1.01)),
    ],
    [4, 2, 1, 2],
    [
      'At 1,000,000 decimals, k27 (1.00 s) was the fastest among the paper’s methods; the next, 1-term, took 2.0 times as long.',
      'k27 gains the most digits per term (18.3), and was 2.0 times as fast as 1-term (5.4), which gains the fewest.',
      'Against k27, the baseline chudnovsky was 4.0 times as fast and machin shares a rank with k27.',
    ],
  ],
  [
    'a steep lane that is slow',
    [lane('2-term', five(1)), lane('k27', five(1.5))],
    [1, 2],
    [
      'At 1,000,000 decimals, 2-term (1.00 s) was the fastest; the next, k27, took 1.50 times as long.',
      'k27 gains the most digits per term (18.3), but took 1.50 times as long as 2-term (10.2): here more digits per term did not mean less time.',
    ],
  ],
  [
    'a small gap in one round, which has no moral',
    [lane('2-term', [0.4]), lane('k27', [0.437])],
    [1, 1],
    [
      'At 1,000,000 decimals, there is no single winner: 2-term (400 ms) and k27 (437 ms) cannot be told apart in one round.',
      'k27 gains the most digits per term (18.3), but shares its rank with 2-term (10.2), which gains the fewest.',
    ],
  ],
  [
    'a chain of small gaps, whose ends differ',
    [lane('k27', [1]), lane('2-term', [1.4]), lane('1-term', [2])],
    [1, 1, 1],
    [
      'At 1,000,000 decimals, there is no single winner: 3 lanes, from k27 (1.00 s) to 1-term (2.00 s), share a rank, as each is too close to another to call in one round.',
      'k27 gains the most digits per term (18.3), and was 2.0 times as fast as 1-term (5.4), which gains the fewest.',
    ],
  ],
  [
    'the same work, written in two ways',
    [lane('1-term', [5]), lane('mine', [1], { job: { formula: '8 atan(1/10)' } })],
    [1, 1],
    [
      'At 1,000,000 decimals, there is no single winner: mine (1.00 s) and 1-term (5.00 s) do the same work, so any gap between them is noise.',
      'The digits of both finished runs are verified.',
    ],
  ],
  [
    'one lane',
    [lane('k27', [1], { each: { verdict: 'unverified' } })],
    [1],
    [
      'At 1,000,000 decimals, k27 took 1.00 s, with no other lane to rank it against.',
      'The digits were not verified.',
    ],
  ],
  [
    'a failure in one round of two',
    [lane('k27', [1, trial(0.1, { verdict: 'failed', sha256: null })]), lane('1-term', [2, 2])],
    [null, 1],
    [
      'k27 failed, and is not ranked.',
      'At 1,000,000 decimals, 1-term took 2.00 s, with no other lane to rank it against.',
    ],
  ],
  [
    'nothing but failures',
    [lane('k27', [], { crashed: true }), lane('1-term', [], { crashed: true })],
    [null, null],
    [
      'k27 and 1-term failed, and are not ranked.',
      'At 1,000,000 decimals, no lane has a time that can be ranked.',
    ],
  ],
  [
    'a stepwise race beside lanes that are not',
    [
      lane('chudnovsky', [0.1]),
      lane('k27', [9], STEPWISE),
      lane('rational', [1], { job: { method: 'rational', config: 'k27' } }),
    ],
    [null, 1, null],
    [
      'At 1,000,000 decimals, stepwise, k27 took 9.00 s, with no other lane to rank it against.',
      'chudnovsky and rational are not ranked: each did not run stepwise.',
    ],
  ],
  [
    'mixed sizes, while work goes on',
    [
      lane('k27', [1], { pending: 1 }),
      lane('1-term', [0.01], { job: { decimals: 1000 }, each: { sha256: 'other' } }),
    ],
    [1, null],
    [
      'So far, at 1,000,000 decimals, k27 took 1.00 s, with no other lane to rank it against.',
      '1-term is not ranked: it ran to 1,000 decimals.',
    ],
  ],
])('%s', (_, lanes, ranks, sentences) => {
  const { rows, conclusion } = compareLanes(lanes);
  expect(rows.map(({ rank }) => rank)).toEqual(ranks);
  expect(conclusion).toEqual(sentences);
});

test.each([
  [lane('1-term', [0.1], { each: { partial: true } }), /was resumed/],
  [lane('1-term', [0.1], { seeded: true }), /started from known digits/],
  [lane('1-term', [0.1], { each: { threads: 8 } }), /ran on 8 threads/],
  [lane('1-term', [0.1], { each: { sharedCores: true } }), /shared the cores/],
  [lane('1-term', [0.1], { overlay: true }), /another occasion/],
  [lane('1-term', [0.1], { overlay: true, ...STEPWISE }), /ran stepwise/],
  [lane('k=4,terms=9', [0.1]), /does not exist.* after 7 terms/],
])('what is not alike is shown with its reason: %#', (odd, reason) => {
  const comparison = compareLanes([lane('k27', [1]), lane('2-term', [3]), odd]);
  expect(comparison.rows.map(({ rank, relative }) => [rank, relative])).toEqual([
    [1, 1],
    [2, 3],
    [null, null],
  ]);
  expect(notesOn(comparison.rows[2])[0]).toMatch(reason);
  expect(chartsOf(comparison)[0].categories).toEqual(['k27', '2-term']);
});

test('a resumed round is no timing, and a complete formula wins no stepwise race', () => {
  const [row] = compareLanes([lane('k27', [2, trial(0.1, { partial: true }), 4])]).rows;
  expect([row.seconds, notesOn(row)]).toEqual([
    { median: 3, min: 2, max: 4 },
    [expect.stringContaining('1 round')],
  ]);
  const { rows } = compareLanes([lane('k=4,terms=7', [0.1], STEPWISE), lane('2-term', [5], STEPWISE)]);
  expect(rows.map(({ rank }) => rank)).toEqual([null, 1]);
});

test('unverified runs that differ are called wrong before anything else', () => {
  const each = { verdict: 'unverified' };
  const lanes = [lane('k27', [1], { each }), lane('1-term', [1], { each: { ...each, sha256: 'other' } })];
  expect(compareLanes(lanes).conclusion[0]).toMatch(/at least one of them is wrong/);
});

test.each([
  ['pi/4 = 4 arctan(1/5) - arctan(1/238)', /^This formula is false: it misses π\/4 by 1\.75799e-5/],
  ['4 arctan(1/5) - arctan(1/238)', /^These terms are not a formula for π\/4/],
  ['pi/4 = 4 arctan(1/5) - arctan(1/239)', null],
])('of %s only the digits are verified, unless it is true', (formula, caveat) => {
  const [row] = compareLanes([lane('mine', [1], { job: { formula } })]).rows;
  expect(verdictLabel(row)).toBe(caveat ? 'digits verified' : 'verified');
  expect(notesOn(row)).toEqual(caveat ? [expect.stringMatching(caveat)] : []);
});

test('a curve ends at the time in the table, however long the start-up and the checks took', () => {
  const comparison = compareLanes([
    lane('k27', [trial(1, { startUp: 5, checking: 9 })]),
    lane('1-term', [1.5, 2.5]),
    lane('machin', [0.5]),
  ]);
  const { series, references } = chartsOf(comparison).find(({ title }) => title === 'Digits against time');
  expect(series.map(({ points }) => points.map(({ x }) => Number(x.toFixed(6))))).toEqual([
    [0.9, 1],
    [1.8, 2],
  ]);
  expect(references).toMatchObject([{ label: 'machin', value: 0.5, axis: 'x' }]);
  expect(isRough(comparison)).toBe(true);
  expect(isRough(compareLanes([lane('k27', five(1)), lane('1-term', five(1))]))).toBe(false);
});
