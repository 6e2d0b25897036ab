import { describe, expect, test } from 'vitest';
import { sampled, SLOW } from '../../support/effort';
import { bytes, runHere } from '../../support/jobs';
import { PI_CHECKS, sha256 } from '../../support/pi-checks';
import { piDigits } from '../../support/pi-digits';
import { AS_IN_LONG_RUNS, tightSpace, withThresholds } from '../../support/spaces';

const PI = piDigits(17_600);
const HEX = piDigits(1200, 16);
const PRESETS = ['1-term', '2-term', 'k27'];
const WAYS = [
  ...PRESETS.flatMap((config) => [{ config }, { config, stepwise: true }, { config, method: 'rational' }]),
  { method: 'chudnovsky' },
  { method: 'machin' },
];

function expectRight(request, options) {
  const run = runHere(request, options);
  expect(run.digits).toBe((request.base === 16 ? HEX : PI).slice(0, request.decimals));
  expect(run.checks.filter(({ passed }) => !passed)).toEqual([]);
  return run;
}

test('the reference is right', () => {
  expect(sha256(`3.${PI.slice(0, 10_000)}`)).toBe(PI_CHECKS[10_000].sha256);
  expect(HEX.slice(0, 16)).toBe('243f6a8885a308d3');
});

describe.each(WAYS)('%o', (way) => {
  test('is exact and verified up to 1,100 decimals, and through the six nines', () => {
    // All ways share one output, so the fast presets take every size and the rest a sample.
    const stride = way.method || way.stepwise ? 13 : 1;
    const sizes = Array.from({ length: Math.ceil(1100 / stride) }, (_, i) => 1 + i * stride);
    for (const decimals of sampled(sizes, stride === 1 ? 9 : 3)) expectRight({ ...way, decimals });
    for (let decimals = 760; decimals <= 768; decimals++) expectRight({ ...way, decimals });
  });

  test('is exact around the zeros at 17,534', () => {
    for (const decimals of way.stepwise ? [17_533] : [17_532, 17_533, 17_534, 17_538, 17_539])
      expectRight({ ...way, decimals });
  });

  test('is exact in a memory that holds neither its numbers nor their products', () => {
    const decimals = way.stepwise ? 10_000 : 100_000;
    const { digits, checks } = runHere({ ...way, decimals }, { space: tightSpace });
    expect(sha256(`3.${digits}`)).toBe(PI_CHECKS[decimals].sha256);
    expect(checks.filter(({ passed }) => !passed)).toEqual([]);
  });

  test('is exact in hex', () => {
    for (let decimals = 1; decimals <= 1200; decimals += 1 + (decimals >> 3))
      expectRight({ ...way, decimals, base: 16 });
  });
});

test.each([761, 17_533])(
  'too few guard digits after decimal %i make it work again, not guess',
  (decimals) => {
    const { phases } = expectRight({ decimals }, { guardDigits: 4 });
    expect(phases.filter((phase) => phase === 'output')).toHaveLength(2);
  },
);

test('any k and terms within the limits', SLOW, () => {
  for (const k of [2, 3, 4, 5, 6, 13, 64, 1000]) {
    for (const terms of [1, 2, 3, k < 10 ? 12 : 5]) {
      for (const way of [{}, { stepwise: true }, { method: 'rational' }]) {
        for (const decimals of [3, 2000]) expectRight({ ...way, decimals, config: `k=${k},terms=${terms}` });
      }
    }
  }
});

test.each([
  '4 arctan(1/5)',
  'arctan(1)',
  'pi = 16 arctan(1/5) - 4 arctan(1/239)',
  '44 arctan(1/57) + 7 arctan(1/239) - 12 arctan(1/682)',
  'arctan(123456789012345678901234567890/123456789012345678901234567891)',
  'pi = 15 arctan(1/5) + 1/3 arctan(2/7)',
  '78539816339744830961 arctan(1/100000000000000000000)',
])('the terms %s', (formula) => {
  for (const stepwise of [false, true]) expectRight({ decimals: 3000, formula, stepwise });
});

test('the same bits also give hex digits', () => {
  expect(expectRight({ decimals: 1000 }, { alsoHex: true }).hexDigits).toBe(HEX.slice(0, 831));
});

describe.each([false, true])('a seed, stepwise %s', (stepwise) => {
  const spoil = (digits, position) =>
    digits.slice(0, position - 1) + ((Number(digits[position - 1]) + 1) % 10) + digits.slice(position);
  const proven = (digits, base = 10) => {
    const { notices } = expectRight({ decimals: 2000, stepwise }, { seed: { base, digits: bytes(digits) } });
    return Number(/proves ([\d,]+) of/.exec(notices[0])[1].replace(',', ''));
  };

  test('is proven whole when it is right', () => {
    for (const length of [2, 5, 100, 761, 767, 1999]) expect(proven(PI.slice(0, length))).toBe(length);
    expect(proven(HEX.slice(0, 300), 16)).toBe(300);
    expect(proven(PI)).toBeGreaterThanOrEqual(2000);
  });

  test('is proven only up to its first wrong digit', () => {
    for (const position of [1, 4, 50, 761, 762, 767, 1000]) {
      expect(proven(spoil(PI.slice(0, 1000), position))).toBe(position - 1);
    }
    expect(proven(`${PI.slice(0, 760)}5000000`)).toBe(760);
  });
});

test.each([1, 3])('the digits are the same with %i steps for each tangent', (stepsPerTangent) => {
  for (const decimals of [100, 1000, 17_000])
    withThresholds({ stepsPerTangent }, () => expectRight({ decimals }));
});

test.each([
  ...PRESETS.map((config) => [{ config }, 0]),
  [{ config: 'k=300' }, 0],
  [{ formula: `${10n ** 90n + 1n}/${10n ** 90n - 3n} arctan(9/10)` }, 0],
  [{}, 30],
  [{}, 9000],
  [{ stepwise: true }, 2900],
])('the digits are the same with unit fractions: %o, from %i digits', (lane, seedDigits) => {
  const seed = seedDigits > 0 ? { base: 10, digits: bytes(PI.slice(0, seedDigits)) } : null;
  withThresholds(AS_IN_LONG_RUNS, () => {
    expectRight({ ...lane, decimals: 3000 }, { seed });
    if (!lane.stepwise) expectRight({ ...lane, decimals: 17_533 }, { seed, space: tightSpace });
  });
});
