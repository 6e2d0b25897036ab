import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBigInt, widen } from '../../../core/arithmetic/ball';
import { makePair, multiplyAngle } from '../../../core/arithmetic/gaussian';
import { chudnovskyFactors, chudnovskyRest } from '../../../core/methods/chudnovsky';
import { sumTerms } from '../../../core/methods/constants';
import { arctangent } from '../../../core/series/arctangent';
import { NO_LEDGER } from '../../../core/series/ledger';
import { ratioSeries, withExactDenominator } from '../../../core/series/ratio-series';
import { longTangent } from '../../../core/series/long-tangent';
import { BINARY_SINES, binarySeries } from '../../../core/series/sine';
import { sineTermBound } from '../../../core/series/sine-leaf';
import { shortTangent, unitFractionTangent } from '../../../core/series/tangent';
import { distance, dyadic, log2, runs, scaled } from '../../support/balls';
import { AS_IN_LONG_RUNS, space, SPACES, withThresholds } from '../../support/spaces';

const Reference = Decimal.clone({ precision: 330 });
const BITS = fc.integer({ min: 40, max: 900 });

function expectTightAngle({ re, im, error }, sin, cos, bits) {
  const shift = -32 * Math.min(re.exponent, im.exponent, 0);
  const [x, y] = [scaled(re, shift), scaled(im, shift)];
  const turn = log2(x * sin - y * cos) - log2(x * cos + y * sin);
  expect(turn).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(12 - bits);
}

/** By Taylor's series in fixed point, for x = num/(divisor·2^shift). */
function sineAndCosine(num, shift, bits, divisor = 1n) {
  const sums = [0n, 0n];
  for (let n = 0, term = 1n << BigInt(bits + 300); term !== 0n; n++) {
    sums[1 - (n % 2)] += n % 4 < 2 ? term : -term;
    term = (term * num) / ((BigInt(n + 1) * divisor) << BigInt(shift));
  }
  return sums;
}

test('(29) by binary splitting holds the tangent, at every shape of tree', () => {
  const lengths = fc.integer({ min: 2, max: 11 }).map((doublings) => 2 ** doublings);
  fc.assert(
    fc.property(
      lengths,
      fc.bigInt(1n, 1n << 2100n),
      fc.boolean(),
      fc.integer({ min: 64, max: 25_000 }),
      (length, random, negative, bits) => {
        const num = ((random % (1n << BigInt(length))) | 1n) * (negative ? -1n : 1n);
        const { pair } = shortTangent(space, dyadic(num, 2 * length), bits);
        expectTightAngle(pair, ...sineAndCosine(num, 2 * length, bits + 8 * length + 4000), bits);
      },
    ),
    runs(60),
  );
});

test.each([1n, 15n, 16n, 17n, -20n])('(29) holds at %i/16, where its terms first grow', (num) => {
  expectTightAngle(shortTangent(space, dyadic(num, 4), 3000).pair, ...sineAndCosine(num, 4, 3000), 3000);
});

test.each(SPACES)('(29) holds at a unit fraction, with leaves of any length, in a %s memory', (_, space) => {
  const denominator = fc.oneof(
    fc.bigInt(2n, 40n),
    fc.bigInt(2n, 1n << 600n),
    fc.bigInt(1n, 300n).map((zeros) => 1n << zeros),
  );
  const leaves = fc.integer({ min: 4, max: 56 });
  fc.assert(
    fc.property(
      denominator,
      fc.constantFrom(1n, -1n),
      fc.integer({ min: 64, max: 25_000 }),
      leaves,
      (b, sign, bits, sineLeafTerms) =>
        space.arena.scope(() => {
          const { pair } = withThresholds({ sineLeafTerms }, () =>
            unitFractionTangent(space, fromBigInt(sign * b), bits),
          );
          expectTightAngle(pair, ...sineAndCosine(sign, 0, bits + 1000, b), bits);
        }),
    ),
    runs(30),
  );
});

test.each([{}, { ...AS_IN_LONG_RUNS, unitFractionRatio: 2 }])(
  'the tangent of a long angle of any size: %o',
  (changes) => {
    fc.assert(
      fc.property(fc.bigInt(-(1n << 905n), 1n << 905n), BITS, (num, bits) => {
        fc.pre(num !== 0n);
        expectTightAngle(
          withThresholds(changes, () => longTangent(space, dyadic(num, 900), bits)),
          ...sineAndCosine(num, 900, 3000),
          bits - 4,
        );
      }),
      runs(40),
    );
  },
);

test('(30) holds the arctangent of any fraction, as decimal.js gives it', () => {
  const part = fc.oneof(fc.bigInt(1n, 300n), fc.bigInt(1n, 1n << 200n));
  fc.assert(
    fc.property(part, part, fc.boolean(), BITS, (u, v, negative, bits) => {
      const { angle } = arctangent(space, negative ? -u : u, v, bits, NO_LEDGER);
      const expected = BigInt(new Reference(u).div(v).atan().mul('1e320').toFixed(0));
      expect(distance(angle, negative ? -expected : expected, 10n ** 320n)).toBeLessThanOrEqual(
        Math.max(angle.radius, -1050),
      );
      expect(angle.radius).toBeLessThan(5 - bits);
    }),
    runs(25),
  );
});

test('(45) gives the paper’s α for k = 4 exactly', () => {
  const { re, im, error } = multiplyAngle(space, makePair(fromBigInt(10n), fromBigInt(1n)), 8n, 1000);
  expect(scaled(im, 64) * 72697201n).toBe(scaled(re, 64) * 74455920n);
  expect(error).toBe(-Infinity);
});

test.each([4, 5, 19, 56])('(29) is the same with leaves of any length: %o', (sineLeafTerms) => {
  const [num, shift, bits] = [0x9e3779b97f4a7c15n, 90, 30_000];
  const reference = sineAndCosine(num, shift, bits);
  const { pair } = withThresholds({ sineLeafTerms }, () => shortTangent(space, dyadic(num, shift), bits));
  expectTightAngle(pair, ...reference, bits);
});

test.each([20, 47, 48, 49, 500, 5990, 6010, 12_100, 21_000])(
  '(30) holds Gregory’s series on both sides of each threshold: %o',
  (length) => {
    const bits = 40_000;
    const unit = 1n << BigInt(bits + 200);
    const v = (1n << BigInt(length)) - 12_345n;
    let sum = 0n;
    for (let power = (3n * unit) / v, k = 1n; power !== 0n; power = (-9n * power) / (v * v), k += 2n)
      sum += power / k;
    for (const changes of [{}, { ratioLeafBits: 0 }, { ratioLeafBits: 300 }]) {
      const { angle } = withThresholds(changes, () => arctangent(space, 3n, v, bits, NO_LEDGER));
      expect(distance(angle, sum, unit)).toBeLessThanOrEqual(angle.radius);
      expect(angle.radius).toBeLessThan(5 - bits);
    }
  },
);

test('the bound on a sine term holds it, and is within a bit of it', () => {
  for (let n = 1, factorial = 6n; n < 400; n++, factorial *= BigInt(2 * n * (2 * n + 1))) {
    const slack = sineTermBound(-5, n) - (2 * n * -4 - log2(factorial));
    expect(slack).toBeGreaterThan(0);
    expect(slack).toBeLessThan(1);
  }
});

test('a leaf whose powers were cut still holds its sum', () => {
  const [num, shift] = [(1n << 999n) + 0x9e3779b97f4a7c15n, 1004];
  const series = binarySeries(space, dyadic(num, shift), 400, 5000);
  for (const from of [0, 10 * series.leafTerms]) {
    let [sum, power] = [1n, 1n];
    for (let n = from + 1; n < from + series.leafTerms; n++)
      sum = ((sum * BigInt(2 * n * (2 * n + 1))) << BigInt(2 * shift)) + (power *= -4n * num * num);
    const [, q] = BINARY_SINES.leaf(space, series, from, from + series.leafTerms);
    expect(distance(q, sum, 1n << BigInt(2 * shift * (series.leafTerms - 1)))).toBeLessThanOrEqual(q.radius);
  }
});

const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));

/** log₂ of term n. The terms alternate and fall, so the rest from it on is a hair smaller. */
const chudnovskyTerm = (n) =>
  log2(factorial(6n * n) * (13591409n + 545140134n * n)) -
  log2(factorial(3n * n) * factorial(n) ** 3n * 640320n ** (3n * n));

test.each([1n, 2n, 10n, 300n])('Chudnovsky’s rest is bounded, and closely: %o', (n) => {
  const slack = chudnovskyRest(Number(n)) - chudnovskyTerm(n);
  expect(slack).toBeGreaterThan(0);
  expect(slack).toBeLessThan(18);
});

test('the live counts of the baselines rest on bounds that hold', () => {
  const slacks = [];
  withThresholds({ parallelBits: 0, ratioLeafBits: 0 }, () => {
    chudnovskyFactors(space, 1000, NO_LEDGER, (terms, rest) =>
      slacks.push(rest - chudnovskyTerm(BigInt(terms)) - Math.log2(Math.PI / 13591408)),
    );
    const term = { coefficient: { num: 255n, den: 1n }, argument: { num: 1n, den: 5n } };
    sumTerms(space, [term], 200, NO_LEDGER, (terms, rest) => {
      const n = BigInt(terms);
      slacks.push(
        rest -
          log2(255n * 5n * 4n ** n * factorial(n) ** 2n) +
          log2(factorial(2n * n + 1n) * 26n ** (n + 1n)),
      );
    });
  });
  expect(slacks.length).toBeGreaterThan(8);
  expect(Math.min(...slacks)).toBeGreaterThan(0);
  expect(Math.max(...slacks)).toBeLessThan(14);
});

test('a block whose denominator was cut still holds its quotients', () => {
  const [p, q, t] = [3n, 1n << 100n, 1n << 99n];
  const block = withExactDenominator(fromBigInt(p), widen(fromBigInt(q), 40), fromBigInt(t));
  for (const edge of [q - (1n << 40n), q + (1n << 40n)]) {
    expect(distance(block[0], p * q, edge)).toBeLessThanOrEqual(block[0].radius);
    expect(distance(block[2], t * q, edge)).toBeLessThanOrEqual(block[2].radius);
  }
});

test('a series whose factors outgrow a word leaves the kernel’s leaves', () => {
  const ratio = {
    alternates: false,
    a: 1,
    b: 0,
    p: { constant: fromBigInt(1n), factors: [[2, 0]] },
    q: { constant: fromBigInt(2n), factors: [[2, 1]] },
  };
  const addressFor = (terms) => space.arena.scope(() => ratioSeries(space, { ratio, terms }).address);
  expect([addressFor(2 ** 31 - 2), addressFor(2 ** 31)]).toEqual([expect.any(Number), null]);
});
