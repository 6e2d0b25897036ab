import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widen } from '../../../core/arithmetic/ball';
import { certainDigits, fromDigits } from '../../../core/arithmetic/radix';
import { THRESHOLDS } from '../../../core/arithmetic/thresholds';
import { distance, dyadic, runs } from '../../support/balls';
import { bytes, text } from '../../support/jobs';
import { space, SPACES } from '../../support/spaces';

const wholeOf = (digits, base) => BigInt((base === 16 ? '0x' : '') + digits);

/** A tight ball around 3.digits. */
function ballOf(digits, base) {
  const shift = 4 * digits.length + 100;
  const value = (wholeOf(`3${digits}`, base) << BigInt(shift)) / BigInt(base) ** BigInt(digits.length);
  return widen(dyadic(value, shift), -shift);
}

/** Long runs of the lowest and highest digit, so that the tree often splits inside one. */
const digitStrings = (base) =>
  fc
    .array(
      fc.oneof(
        fc
          .tuple(fc.constantFrom('0', (base - 1).toString(base)), fc.nat(1500))
          .map(([digit, n]) => digit.repeat(n)),
        fc.bigInt(0n, 1n << 300n).map((value) => value.toString(base)),
      ),
      { maxLength: 20, size: 'max' },
    )
    .map((parts) => `${parts.join('')}1`);

test.each([10, 16])('digits in base %i come out as they went in', (base) => {
  fc.assert(
    fc.property(digitStrings(base), (digits) => {
      expect(text(certainDigits(space, ballOf(`${digits}55`, base), digits.length, base))).toBe(digits);
      const read = fromDigits(space, bytes(digits), base, 500);
      expect(
        distance(read, wholeOf(digits, base), BigInt(base) ** BigInt(digits.length)),
      ).toBeLessThanOrEqual(read.radius);
      expect(read.radius).toBeLessThan(-500);
    }),
    runs(150),
  );
});

test.each(SPACES)('lengths around each depth of the tree, in a %s space', (_, space) => {
  const digits = (7n ** 80_000n).toString().replace(/[09]/g, '4');
  for (let edge = THRESHOLDS.decimalLeafDigits; edge < digits.length; edge *= 2) {
    for (let count = edge - 3; count <= edge + 1; count++) {
      expect(text(certainDigits(space, ballOf(digits.slice(0, count + 9), 10), count, 10))).toBe(
        digits.slice(0, count),
      );
    }
  }
});

test('a digit is withheld while the ball reaches past it', () => {
  const certain = (digits) => text(certainDigits(space, widen(ballOf(digits, 10), -29), 100, 10));
  expect(certain('123456789')).toBe('1234567');
  expect(certain('1234999995')).toBe('123');
  expect(certain('1234000005')).toBe('123');
  expect(certain('9999999995')).toBe('');
});
