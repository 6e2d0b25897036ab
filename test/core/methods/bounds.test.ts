import { describe, expect, test } from 'vitest';
import { approximatePi } from '../../../core/methods/approximate';
import { OPENING_BITS } from '../../../core/methods/observer';
import { recipeFor } from '../../../core/methods/job/recipe';
import { makeSpec } from '../../../core/methods/job/spec';
import { NO_LEDGER } from '../../../core/series/ledger';
import { distance } from '../../support/balls';
import { bytes, runHere } from '../../support/jobs';
import { piTimes, piDigits } from '../../support/pi-digits';
import { AS_IN_LONG_RUNS, space, withThresholds } from '../../support/spaces';

const BITS = 3000;
const SCALE = 1n << BigInt(4 * BITS);
const PI = piTimes(SCALE);

/** Each approximation's claimed and true error, in decimal digits. */
function counts(request, seed = null, bits = BITS) {
  const points = [];
  const ignore = () => undefined;
  const approximation = ({ error, value }) =>
    value &&
    points.push({ claimed: -error / Math.log2(10), actual: -distance(value(), PI, SCALE) / Math.log2(10) });
  const observer = { phase: ignore, bitsPerTerm: ignore, notice: ignore, enclosure: ignore, approximation };
  approximatePi(space, recipeFor(makeSpec({ decimals: 1, ...request }), seed), bits, observer, NO_LEDGER);
  // Until C is summed, an iterate's digits are in hand only as far as those of the stand-in for C.
  const inHand = (Math.min(bits, OPENING_BITS) - 8) / Math.log2(10);
  for (const point of points.slice(0, -1)) point.claimed = Math.min(point.claimed, inHand);
  return points;
}

const SOURCES = [
  ...[
    '1-term',
    '2-term',
    'k27',
    'k=2,terms=1',
    'k=3,terms=1',
    'k=3,terms=2',
    'k=4,terms=7',
    'k=9,terms=4',
    'k=300,terms=1',
  ].map((config) => ({ config })),
  ...['arctan(1/3)', '4 arctan(33/100)', '5 arctan(1/7) + arctan(3/79)'].map((formula) => ({ formula })),
];

describe.each([{}, { stepwise: true }, { method: 'rational' }])('the proven count, %o', (evaluation) => {
  test.each(SOURCES)('never passes the true one and stays near it: %o', (source) => {
    const points = counts({ ...evaluation, ...source });
    for (const { claimed, actual } of points) {
      expect(claimed).toBeLessThanOrEqual(actual);
      // At the working precision the bound is rounding, which is allowed to be generous.
      if (claimed > 0 && claimed < 0.29 * BITS)
        expect(actual - claimed).toBeLessThan(evaluation.stepwise ? 6 : 1.5);
    }
    expect(points.at(-1).claimed).toBeGreaterThan((BITS - 16) / Math.log2(10));
  });
});

test.each(SOURCES)('so it is with steps that are rounded to unit fractions: %o', (source) => {
  const points = withThresholds({ ...AS_IN_LONG_RUNS, unitFractionRatio: 4 }, () => counts(source));
  for (const { claimed, actual } of points) {
    expect(claimed).toBeLessThanOrEqual(actual);
    if (claimed > 0 && claimed < 0.29 * BITS) expect(actual - claimed).toBeLessThan(1.5);
  }
  expect(points.at(-1).claimed).toBeGreaterThan((BITS - 16) / Math.log2(10));
});

test.each([
  '5/2 arctan(1/7) + 1/2 arctan(6/7)',
  '1/2 arctan(4/3) + 1/3 arctan(1)',
  '7/3 arctan(1/2) - 2/5 arctan(1)',
  '1000003/12731 arctan(1/100)',
  `${10n ** 90n + 1n}/${10n ** 90n - 3n} arctan(9/10)`,
])('the irrational α of %s has a sound and tight bound', (formula) => {
  const points = counts({ formula });
  for (const { claimed, actual } of points) expect(claimed).toBeLessThanOrEqual(actual);
  expect(points.at(-1).claimed).toBeGreaterThan((BITS - 16) / Math.log2(10));
});

test.each([{}, { stepwise: true }, { method: 'rational' }])(
  'the opening steps of %o are sound too',
  (way) => {
    for (const { claimed, actual } of counts(way, null, 3 * BITS))
      expect(claimed).toBeLessThanOrEqual(actual);
  },
);

test.each(['chudnovsky', 'machin'])('the ball of %s holds π at any precision', (method) => {
  for (let bits = 40; bits < BITS; bits += 37) {
    const { claimed, actual } = counts({ method }, null, bits).at(-1);
    expect(claimed).toBeLessThanOrEqual(actual);
  }
});

test('the count is sound after a wrong seed', () => {
  const right = piDigits(300);
  for (const digits of ['0', '9999', '71828', `${right.slice(0, 150)}7${right.slice(151)}`]) {
    for (const stepwise of [false, true]) {
      const points = counts({ config: 'k=2,terms=1', stepwise }, { base: 10, digits: bytes(digits) });
      for (const { claimed, actual } of points) expect(claimed).toBeLessThanOrEqual(actual);
    }
  }
});

test.each([{}, AS_IN_LONG_RUNS])('the fast count doubles at each step: %o', (changes) => {
  const digits = withThresholds(changes, () => runHere({ decimals: 20_000 })).steps.map(
    (step) => step.digits,
  );
  expect(digits.length).toBeGreaterThan(8);
  // The last step starts from half of the digits, so the one before it stops there.
  for (let i = 1; i < digits.length - 2; i++) expect(digits[i]).toBeGreaterThanOrEqual(2 * digits[i - 1] - 2);
});

// The paper's tables, without the listings' cap on precision, reach 200, 402 and 804 digits at these terms.
test.each([
  ['1-term', 200, 33],
  ['2-term', 402, 37],
  ['k27', 804, 42],
])('stepwise, %s needs the paper’s number of terms', (config, decimals, terms) => {
  const { steps } = runHere({ decimals, config, stepwise: true });
  expect(Math.abs(steps.find(({ digits }) => digits === decimals).terms - terms)).toBeLessThanOrEqual(1);
});

test('the count rises while a seed is taken in, and its steps never run backwards', () => {
  const { steps } = runHere({ decimals: 12_000 }, { seed: { base: 10, digits: bytes(piDigits(10_000)) } });
  expect(steps.filter(({ digits }) => digits > 100 && digits < 9000).length).toBeGreaterThan(2);
  for (const field of ['step', 'terms']) {
    const values = steps.map((step) => step[field]);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  }
});
