import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tabulate } from '../../../core/formula/search/argument-table';
import { checkBounds } from '../../../core/formula/search/bounds';
import { Echelon } from '../../../core/formula/search/echelon';
import { describeEstimate } from '../../../core/formula/search/report';
import { Shortlist } from '../../../core/formula/search/shortlist';
import { Sieve } from '../../../core/formula/search/sieve';
import { SearchPool } from '../../../core/node/search/worker-pool';
import { parseBound } from '../../../core/formula/search/read-bounds';
import { SLOW } from '../../support/effort';
import { brute, searchFormulas, short, termsOf } from '../../support/hunting';
import { NO_PARI } from '../../support/pari';

describe('search', () => {
  test.each([
    [2, 100, '1.85113', '4[5] -1[239]'],
    [3, 100, '1.78661', '12[18] 8[57] -5[239]'],
    [4, 100, '1.58604', '44[57] 7[239] -12[682] 24[12943]'],
    [5, 100, '1.73202', '88[172] 51[239] 32[682] 44[5357] 68[12943]'],
    [6, 1300, '1.51244', '183[239] 32[1023] -68[5832] 12[110443] -12[4841182] -100[6826318]'],
  ])('finds the best of %i terms with primes to %i', async (terms, maxPrime, measure, expected) => {
    const { formulas, exhaustive } = await searchFormulas({ terms, maxPrime, maxArgument: 1e7, best: 1 });
    expect([exhaustive, formulas[0].lehmer.toFixed(5), ...formulas.map(short)]).toEqual([
      true,
      measure,
      expected,
    ]);
  });

  test.skipIf(NO_PARI)('gives what brute force in PARI/GP gives, pruned or not', SLOW, async () => {
    const cases = [
      { terms: 2, maxPrime: 200, maxArgument: 239 },
      { terms: 2, maxPrime: 13, maxArgument: 238 },
      { terms: 3, maxPrime: 500, maxArgument: 5000 },
      { terms: 3, primes: [29, 2, 13, 17], maxArgument: 5000 },
      { terms: 4, maxPrime: 53, maxArgument: 13000 },
      { terms: 4, primes: [13, 17, 29, 37, 41, 53, 61, 73, 89, 97], maxArgument: 20000 },
      { terms: 5, maxPrime: 53, maxArgument: 35 },
      { terms: 6, primes: [5, 13, 17, 29, 37, 41, 53], maxArgument: 21 },
    ];
    const expected = brute(
      cases.map(
        (bounds) =>
          `bruteSearch(${bounds.terms}, [${checkBounds(bounds).primes}], ${bounds.maxArgument}, 1000)`,
      ),
    );
    expect(expected.flat().length).toBeGreaterThan(1000);
    for (const [i, bounds] of cases.entries()) {
      for (const best of [1000, 3]) {
        const found = termsOf(await searchFormulas({ ...bounds, best }));
        expect(found, JSON.stringify(bounds)).toEqual(expected[i].slice(0, best));
      }
    }
  });

  test('foresees a hopeless search before its long sieve, and has formulas by then', SLOW, async () => {
    const control = new AbortController();
    let first;
    const onProgress = (progress) => {
      if (describeEstimate(progress, 5) === null) return;
      first ??= progress;
      control.abort();
    };
    const bounds = { terms: 11, maxPrime: 2000, maxArgument: 1e11 };
    const found = await searchFormulas({ ...bounds, signal: control.signal, onProgress });
    expect(first.fraction).toBeLessThan(0.1);
    expect(describeEstimate(first, 5)).toMatch(/for the sieve: .* Then the search: .* or more/);
    expect(found).toMatchObject({ exhaustive: false, searchedTo: null });
    expect(found.formulas[0].terms).toHaveLength(11);
  });

  test('the trial before a long sieve changes no result, and can be stopped', SLOW, async () => {
    const bounds = { terms: 4, maxPrime: 100, best: 50 };
    const tried = await searchFormulas({ ...bounds, maxArgument: 1e8 });
    expect(termsOf(tried)).toEqual(termsOf(await searchFormulas({ ...bounds, maxArgument: 1e8 - 1 })));
    const control = new AbortController();
    const stopped = searchFormulas({ ...bounds, maxArgument: 1e11, signal: control.signal });
    control.abort();
    expect(await stopped).toMatchObject({ exhaustive: false, formulas: [] });
  });

  test('a stop is heard while the sieved arguments are indexed', async () => {
    const space = checkBounds({ terms: 8, maxPrime: 100_000, maxArgument: 100_000 });
    const block = new Sieve(space).between(2, 100_000);
    const index = () => tabulate([block], space.primes.length);
    expect([...index()].length).toBeGreaterThan(block.values.length / 10_000);
    const pool = new SearchPool(space, new Int32Array(1), 1, () => undefined);
    expect((await pool.runHere(index())).values).toHaveLength(block.values.length);
    setImmediate(() => pool.stop('stopped'));
    await expect(pool.runHere(index())).rejects.toBe('stopped');
  });

  test('a sieve that would overflow is refused before any search', async () => {
    let found = 0;
    const onProgress = ({ formulas }) => (found += formulas.length);
    const search = searchFormulas({ terms: 12, maxPrime: 100_000, maxArgument: 1e11, onProgress });
    await expect(search).rejects.toThrow(/too wide: an estimated [\d,]+ arguments/);
    expect(found).toBe(0);
  });

  test('a shortlist of any length holds the best that it was offered, each once', () => {
    const offers = fc.array(fc.nat(2000), { maxLength: 3000, size: 'max' });
    fc.assert(
      fc.property(offers, fc.integer({ min: 1, max: 1000 }), (numbers, length) => {
        const shortlist = new Shortlist(length);
        // Four keys share each measure.
        for (const n of numbers) shortlist.offer({ measure: n >> 2, key: String(n).padStart(4, '0') });
        const expected = [...new Set(numbers)].sort((a, b) => a - b).slice(0, length);
        expect(shortlist.entries.map(({ key }) => Number(key))).toEqual(expected);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  test('gives 20,000 formulas, in order and with none twice', SLOW, async () => {
    const bounds = { terms: 5, maxPrime: 61, maxArgument: 1e5 };
    const { formulas, exhaustive } = await searchFormulas({ ...bounds, best: 20_000 });
    expect([exhaustive, new Set(formulas.map(({ formula }) => formula)).size]).toEqual([true, 20_000]);
    expect(formulas.every(({ lehmer }, i) => i === 0 || lehmer > formulas[i - 1].lehmer - 1e-9)).toBe(true);
    expect(formulas.slice(0, 50)).toEqual((await searchFormulas({ ...bounds, best: 50 })).formulas);
  });

  test('a bound is read as papers print it', () => {
    const typed = ['1,300', '10⁷', '10¹⁰', '2·10⁷', '5 × 10^8', '3*10**2', '2**24'];
    expect(typed.map((text) => parseBound('X', text))).toEqual([1300, 1e7, 1e10, 2e7, 5e8, 300, 2 ** 24]);
    expect(() => parseBound('X', '10⁻⁷')).toThrow(/X must be a whole number/);
  });

  test.skipIf(NO_PARI)('the sieve is exact, also where x² + 1 is past a double', () => {
    const windows = [
      [2, 1500],
      [99_999_999_400, 100_000_000_001],
    ];
    const sieve = new Sieve(checkBounds({ terms: 7, maxPrime: 1e6, maxArgument: 1e11 }));
    const passes = '(f -> #f <= 6 && f[#f] <= 10^6)(oddPrimes(x))';
    const expected = brute(windows.map(([from, to]) => `[x | x <- [${from}..${to - 1}], ${passes}]`));
    expect(expected[1].length).toBeGreaterThan(1);
    expect(windows.map(([from, to]) => [...sieve.between(from, to).values])).toEqual(expected);
  });

  test('elimination stays exact past the products that a double holds, or refuses', () => {
    const reduce = (...vectors) => {
      const echelon = new Echelon(2);
      vectors.forEach((vector, depth) => {
        echelon.blankRow(depth).set(vector);
        echelon.reduce(depth);
      });
      return echelon.rows[1][1];
    };
    expect(reduce([2 ** 30 + 1, 2 ** 30], [2 ** 30, 2 ** 30 - 1])).toBe(-1);
    expect(() => reduce([2 ** 30, 0], [0, 2 ** 30])).toThrow(/cannot go on exactly/);
  });

  test.each([
    [{ terms: 1 }, /terms must be a whole number from 2 to 12, not 1/],
    [{ maxArgument: 1 }, /largest argument must be/],
    [{ maxArgument: 1e12 }, /to 100,000,000,000, not 1,000,000,000,000/],
    [{ maxPrime: 12 }, /needs at least 2 .* only 5/],
    [{ primes: [5, 13] }, /not both/],
    [{ maxPrime: undefined, primes: [5, 65] }, /65 is not a prime/],
    [{ maxPrime: undefined, primes: [5, 7, 13] }, /7 never divides/],
    [{ best: 0 }, /formulas to give/],
    [{ best: 100_001 }, /from 1 to 100,000/],
    [{ threads: 0 }, /Threads/],
  ])('refuses %j', async (bad, message) => {
    const refusal = { name: 'InputError', message: expect.stringMatching(message) };
    await expect(
      searchFormulas({ terms: 3, maxPrime: 100, maxArgument: 1000, ...bad }),
    ).rejects.toMatchObject(refusal);
  });
});
