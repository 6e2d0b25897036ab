import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { extractionFor } from '../../../core/node/digit-tools/verify-slice';
import { verifyFile } from '../../../dist/index.js';
import { scratchFolder, tanpi } from '../../support/cli';
import { PI, read } from './layouts';

/** Bailey's published table has these. */
const PUBLISHED = { 1e6: '26C65E52CB4593', 1e9: '85895585A0428B' };
const SAYS_HOW = expect.stringContaining('Checked by extraction');

function fileOf(content) {
  const path = join(scratchFolder(), 'slice.txt');
  writeFileSync(path, content);
  return path;
}

test('the published digits at 10⁶ are right, and the command says how it knows', () => {
  const { status, stdout } = tanpi(['verify', fileOf(PUBLISHED[1e6]), '--at', '1M']);
  expect(stdout.split('\n')).toEqual(['14 hex digits (1,000,000 to 1,000,013): all right.', SAYS_HOW, '']);
  expect(status).toBe(0);
});

describe('a slice of a whole run', () => {
  const at = 100_101;
  let whole;
  beforeAll(() => {
    whole = tanpi(['compute', '101k', '--base', '16', '--method', 'chudnovsky']).stdout.slice(2);
  });
  const part = (first, count) => whole.slice(first - 1, first - 1 + count);
  const changed = (digits, i) =>
    digits.slice(0, i) + (parseInt(digits[i], 16) ^ 8).toString(16) + digits.slice(i + 1);

  test.each([0, 17, 39])('is found wrong at its digit %i', async (i) => {
    const verdict = await verifyFile(fileOf(changed(part(at, 40), i)), { at });
    expect(verdict).toMatchObject({ firstWrong: at + i, wrongCount: 1, shift: null, notes: [SAYS_HOW] });
    expect(verdict.difference.pi).toBe(part(verdict.difference.from, verdict.difference.file.length));
  });

  test.each([
    [-1, () => part(at, 10) + part(at + 11, 30)],
    [3, () => part(at - 3, 40)],
  ])('is found shifted by %i', async (shift, digits) => {
    expect(await verifyFile(fileOf(digits()), { at })).toMatchObject({ shift });
  });

  test('that gives its own position is right', async () => {
    const verdict = await verifyFile(fileOf(`Hex digits from position ${at}:\n${part(at, 64)}\n`));
    expect(verdict).toMatchObject({
      ranges: [[at, at + 63]],
      firstWrong: null,
      notes: expect.arrayContaining([SAYS_HOW]),
    });
  });
});

test.each([
  ['a short hex slice far out', PI[16].slice(100, 132), 1e7, true],
  ['one that crosses the limit of whole runs', PI[16].slice(100, 132), 1e8 - 5, true],
  ['a long one, for which a whole run is cheaper', PI[16].slice(100, 5100), 1e7, false],
  ['a long one past that limit', PI[16].slice(100, 5100), 1e10, true],
  ['one near the point', PI[16].slice(100, 132), 101, false],
  ['decimals', PI[10].slice(100, 132), 1e7, false],
  ['hex with few letters', PUBLISHED[1e9], 1e9, true],
  ['one at the last position', PUBLISHED[1e6], 1e12, true],
])('%s is read whole, and extracted or not', (_, digits, at, isExtracted) => {
  const file = read(digits, { at, limit: 1e8 });
  expect(file.stretches.map(({ digits }) => digits.length)).toEqual([digits.length]);
  expect(extractionFor(file, 1e8) !== null).toBe(isExtracted);
});

test('a slice with no letter is hex if it is marked so', () => {
  expect(['0x85895585', '85895585'].map((text) => read(text, { at: 1e6 }).base)).toEqual([16, 10]);
});

test('a check past the limit of whole runs shows progress, and can be aborted', async () => {
  const controller = new AbortController();
  const onProgress = (fraction) => controller.abort(new Error(`at ${fraction}`));
  const checking = verifyFile(fileOf(PUBLISHED[1e6]), { at: 1e10, signal: controller.signal, onProgress });
  await expect(checking).rejects.toThrow(/^at 0\.0/);
});

test.each([
  ['a slice past 10¹²', PUBLISHED[1e6], 1e12 + 1, 'limit of 1,000,000,000,000'],
  ['a long slice', PI[16].slice(100).repeat(2), 1e10, 'one hex slice of 10,000 digits'],
  ['decimals', PI[10].slice(100, 132), 1e9 + 1, 'limit of 1,000,000,000 digits'],
])('past the limit of whole runs, %s is refused', async (_, digits, at, cause) => {
  await expect(verifyFile(fileOf(digits), { at })).rejects.toThrow(cause);
});
