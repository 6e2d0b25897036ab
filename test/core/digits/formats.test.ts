import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIGIT_FORMATS, encodeDigits, parseDigitFormat, PIECE_DIGITS } from '../../../core/digits/formats';
import { PI_CHECKS, sha256 } from '../../support/pi-checks';
import { PI, read, verdictOf } from './layouts';

const encode = (digits, base, format) =>
  Buffer.concat([...encodeDigits(Buffer.from(digits), { base, format })]);
const readBack = (bytes) => Buffer.from(read(bytes).stretches[0].digits).toString();
const ENCODINGS = [10, 16].flatMap((base) => DIGIT_FORMATS.map((format) => ({ base, format })));

/** A .ycd file made here from the format's description, by BigInt. */
function ycd(
  digits,
  { base = 10, total = 0, size = digits.length, block = 0, first = `3.${PI[base].slice(0, 50)}` },
) {
  const header =
    `#Compressed Digit File\r\n\r\nFileVersion:\t1.1.0\r\n\r\nBase:\t${base}\r\n\r\nFirstDigits:\t${first}\r\n\r\n` +
    `TotalDigits:\t${total}\r\n\r\nBlocksize:\t${size}\r\nBlockID:\t${block}\r\n\r\nEndHeader\r\n\r\n\0`;
  const perWord = base === 10 ? 19 : 16;
  const words = digits
    .match(new RegExp(`.{1,${perWord}}`, 'g'))
    .map((word) => BigInt((base === 16 ? '0x' : '') + word.padEnd(perWord, '0')));
  return Buffer.concat([Buffer.from(header), Buffer.from(BigUint64Array.from(words).buffer)]);
}

test('plain has the published hash', () => {
  expect(sha256(encode(PI[10].slice(0, 10_000), 10, 'plain'))).toBe(PI_CHECKS[10_000].sha256);
});

test('grouped has blocks of ten, fifty a line, and the position', () => {
  expect(encode(PI[10].slice(0, 62), 10, 'grouped').toString().split('\n')).toEqual([
    '3.',
    '1415926535 8979323846 2643383279 5028841971 6939937510  :  50',
    '5820974944 59                                           :  62',
    '',
  ]);
});

test('an unknown format is refused with the known ones', () => {
  expect(parseDigitFormat('YCD')).toBe('ycd');
  expect(() => parseDigitFormat('pdf')).toThrow('Unknown format "pdf". Use plain, grouped, ycd.');
});

describe.each(ENCODINGS)('$format in base $base', ({ base, format }) => {
  test('is read back at every length to 210', () => {
    for (let count = 1; count <= 210; count++) {
      const verdict = verdictOf(encode(PI[base].slice(0, count), base, format));
      expect(verdict, String(count)).toMatchObject({ base, digits: count, firstWrong: null });
    }
  });

  test('is read back across the pieces that it is written in', () => {
    const digits = PI[base].repeat(200).slice(0, PIECE_DIGITS + 77);
    expect(sha256(readBack(encode(digits, base, format)))).toBe(sha256(digits));
  });

  test('still reads, and still writes, the sample of version 1', () => {
    const name = `pi-${base}-${format}.${format === 'ycd' ? 'ycd' : 'txt'}`;
    const sample = readFileSync(new URL(`../../fixtures/formats/${name}`, import.meta.url));
    expect(verdictOf(sample)).toMatchObject({ base, digits: 123, firstWrong: null });
    expect(encode(PI[base].slice(0, 123), base, format)).toEqual(sample);
  });
});

describe('.ycd', () => {
  test('packs and unpacks any digits as BigInt does', () => {
    const anyDigits = (base) =>
      fc
        .array(fc.oneof(fc.nat(base - 1), fc.constantFrom(0, base - 1)), { minLength: 50, maxLength: 200 })
        .map((values) => ({
          base,
          digits: PI[base].slice(0, 50) + values.map((v) => v.toString(16)).join(''),
        }));
    const property = fc.property(fc.oneof(anyDigits(10), anyDigits(16)), ({ base, digits }) => {
      const expected = ycd(digits, { base, total: digits.length });
      expect(encode(digits, base, 'ycd')).toEqual(expected);
      expect(readBack(expected)).toBe(digits);
    });
    fc.assert(property, { seed: 314 });
  });

  test.each([10, 16])('a later block alone is checked in its place, in base %i', (base) => {
    const block = (digits, total) => ycd(digits, { base, size: 1000, block: 2, total });
    const digits = PI[base].slice(2000, 3000);
    expect(verdictOf(block(digits, 0))).toMatchObject({
      firstPosition: 2001,
      digits: 1000,
      firstWrong: null,
    });
    expect(verdictOf(block(digits, 2345))).toMatchObject({ digits: 345, firstWrong: null });
    expect(verdictOf(block(PI[base].slice(1000, 2000), 0))).toMatchObject({ firstWrong: 2001 });
  });

  test('junk after the block is not read', () => {
    const file = ycd(`${PI[10].slice(0, 100)}77777`, { size: 100 });
    const junk = Buffer.alloc(40, 0xff);
    expect(verdictOf(Buffer.concat([file, junk]))).toMatchObject({ digits: 100, firstWrong: null });
  });

  test('is checked as far as the limit', () => {
    const file = ycd(PI[10].slice(0, 1000), {});
    expect(verdictOf(file, { limit: 500 })).toMatchObject({ digits: 500, complete: false, firstWrong: null });
  });

  const whole = ycd(PI[10].slice(0, 190), {});
  const edited = (from, to) => Buffer.from(whole.toString('latin1').replace(from, to), 'latin1');
  test.each([
    [whole.subarray(0, 60), /cut short within its header/],
    [whole.subarray(0, -9), /cut short: its header promises 190 digits, and it holds 152/],
    [Buffer.concat([whole.subarray(0, -8), Buffer.alloc(8, 0xff)]), /word at position 172 holds more/],
    [edited('1.1.0', '2.0.0'), /version "2.0.0"/],
    [edited('Base:\t10', 'Base:\t12'), /base must be 10 or 16, not 12/],
    [edited('Blocksize:\t190', 'Blocksize:\t19'), /Blocksize is 19/],
    [edited('BlockID', 'Block'), /no BlockID/],
    [edited('BlockID:\t0', 'BlockID:\t600000'), /past the limit of 100,000,000/],
    [edited('3.14159', '2.71828'), /not π/],
  ])('refusal %#', (bytes, message) => {
    expect(() => read(bytes)).toThrow(message);
  });
});
