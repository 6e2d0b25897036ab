import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkBounds } from '../../../core/formula/search/bounds';
import { splitCotangents } from '../../../core/formula/search/cotangents';
import { Sieve } from '../../../core/formula/search/sieve';
import { solveFormula } from '../../../core/formula/search/solve';
import { sampledRuns, SLOW } from '../../support/effort';
import { brute, short, termsOf } from '../../support/hunting';
import { NO_PARI } from '../../support/pari';

describe('solve', () => {
  test.each([
    [[18, 57, 239], '12[18] 8[57] -5[239]'],
    [['239', -5n, '10/2', 7], '-1[239] 4[5]'],
    [[7, '79/3'], '5[7] 2[79/3]'],
    [[3, 57, 239], '12/5[3] 4/5[57] -1/5[239]'],
    [[1], '1[1]'],
    [['1/2', 3], '1[1/2] -1[3]'],
    [
      [107, 1710, 103697, '2513489/2', '18280007883/2'],
      '83[107] 17[1710] -22[103697] -12[2513489/2] -22[18280007883/2]',
    ],
  ])('%s has one solution', (cotangents, expected) => {
    const { formulas, solutions } = solveFormula(cotangents);
    expect([solutions, ...formulas.map(short)]).toEqual(['one', expected]);
  });

  test('notices tangents that are given for cotangents', () => {
    expect(solveFormula(['1/5', '1/239']).summary).toMatch(/only solution.*turn them over/);
    expect(solveFormula(['1/2', 3]).summary).not.toMatch(/turn them over/);
  });

  test('says why there is none, and when there are many', () => {
    expect(solveFormula([5, 238])).toMatchObject({ formulas: [], solutions: 'none' });
    expect(solveFormula([70, 99, 239]).summary).toMatch(/no solution.*sums to zero/);
    const many = solveFormula([2, 3, 7]);
    expect(many.formulas.map(short)).toEqual(['2[3] 1[7]', '2[2] -1[7]', '1[2] 1[3]']);
    expect(many).toMatchObject({
      solutions: 'many',
      exhaustive: true,
      summary: expect.stringMatching(/all 3/),
    });
    expect(solveFormula([2, 3, 7], { best: 2 }).summary).toMatch(/the best 2/);
    expect(solveFormula([1, 5, 239]).formulas.map(({ lehmer }) => lehmer)).toEqual([
      expect.closeTo(1.85113, 5),
      null,
    ]);
  });

  test.each([
    [[], /Give the cotangents/],
    [['0'], /neither 0 nor/],
    [['5/0'], /a fraction over 0/],
    [[2.5], /"2.5" is no cotangent/],
    [[2 ** 60], /as a string/],
    [Array.from({ length: 101 }, (_, i) => i + 2), /limit of 100/],
  ])('refuses bad list %#', (cotangents, message) => expect(() => solveFormula(cotangents)).toThrow(message));

  test('reads a typed list, but does not guess at a comma that may mark thousands', () => {
    expect(splitCotangents('5,239')).toEqual(['5', '239']);
    expect(splitCotangents('[7], [79 / 3]')).toEqual(['7', '79/3']);
    expect(() => splitCotangents('57, 239, 682, 12,943')).toThrow(/"12,943" is ambiguous/);
  });

  test('ranks the solutions of a long list, with many relations', () => {
    const smooth = [2, 3, 4, 5, 7, 8, 13, 18, 21, 38, 47, 57, 239, 268];
    const { formulas, exhaustive, summary } = solveFormula(smooth, { best: 1 });
    expect([exhaustive, ...formulas.map(short)]).toEqual([true, '12[18] 8[57] -5[239]']);
    expect(summary).toMatch(/10 independent relations/);
  });

  test('tells of each stage when it is slow, and stops when the listener throws', () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    const heard = [];
    const solution = solveFormula([2, 3, 7, 18, 57, 239], { onProgress: (progress) => heard.push(progress) });
    expect(solution).toEqual(solveFormula([2, 3, 7, 18, 57, 239]));
    expect([...new Set(heard.map(({ stage }) => stage))]).toEqual([
      'factors',
      'relations',
      'ranking',
      'proof',
    ]);
    expect(heard.filter(({ fraction }) => fraction < 0 || fraction > 1)).toEqual([]);
    const stop = () => {
      throw new Error('Enough.');
    };
    expect(() => solveFormula([5, 239], { onProgress: stop })).toThrow('Enough.');
  });

  test('says when there are too many to rank, and is not misled by relations that cannot help', SLOW, () => {
    const sieve = new Sieve(checkBounds({ terms: 12, maxPrime: 101, maxArgument: 1000 }));
    const crowded = solveFormula([...sieve.between(2, 1000).values].slice(-100));
    expect(crowded).toMatchObject({
      exhaustive: false,
      summary: expect.stringMatching(/a better one may exist/),
    });
    const zeros = Array.from({ length: 32 }, (_, i) => 10n ** 9n + 1000n * BigInt(i)).flatMap((n) => [
      n,
      n + 1n,
      n * n + n + 1n,
    ]);
    const padded = solveFormula([5, 239, ...zeros]);
    expect([padded.exhaustive, ...padded.formulas.map(short)]).toEqual([true, '4[5] -1[239]']);
  });

  test.skipIf(NO_PARI)('gives what trying every subset in PARI/GP gives', () => {
    const stock = [2, 3, 4, 5, 7, 8, 13, 18, 21, 38, 47, 57, 239, 268, '79/3', '11/2', '4/3', '9/2', '29/3'];
    const lists = fc.sample(fc.shuffledSubarray(stock, { minLength: 2, maxLength: 9 }), {
      seed: 3,
      numRuns: sampledRuns(30),
    });
    const expected = brute(lists.map((list) => `bruteSolve([${list}], 1000)`));
    expect(expected.flat().length).toBeGreaterThan(sampledRuns(100));
    lists.forEach((list, i) => {
      expect(termsOf(solveFormula(list, { best: 1000 })), String(list)).toEqual(expected[i]);
      expect(termsOf(solveFormula(list, { best: 2 })), String(list)).toEqual(expected[i].slice(0, 2));
    });
  });
});
