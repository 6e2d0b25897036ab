import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeDigits } from '../../../core/digits/formats';
import { InputError } from '../../../core/errors';
import { sampledRuns } from '../../support/effort';
import { FOOTERS, HEADERS, LAYOUTS, PI, read, verdictOf, withWrongDigit } from './layouts';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 314),
  numRuns: Number(process.env.FUZZ_RUNS ?? sampledRuns(250)),
};

const anyFile = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  header: fc.constantFrom(...HEADERS),
  footer: fc.constantFrom(...FOOTERS),
  count: fc.integer({ min: 130, max: 700 }),
});
const textOf = ({ layout, header, footer }, digits) => header + LAYOUTS[layout](digits) + footer;

/** Null for a refusal. Any other error fails the test. */
function verdictOrRefusal(content) {
  try {
    return verdictOf(content);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

test('a right file is called right, and a changed digit is found at its position', () => {
  const property = fc.property(anyFile, fc.nat(), (file, place) => {
    const digits = PI[10].slice(0, file.count);
    expect(verdictOf(textOf(file, digits))).toMatchObject({ digits: file.count, firstWrong: null });
    const firstWrong = 1 + (place % (file.count - 1));
    const wrong = textOf(file, withWrongDigit(digits, firstWrong));
    expect(verdictOf(wrong)).toMatchObject({ digits: file.count, firstWrong });
  });
  fc.assert(property, settings);
});

test('a file with a digit lost, doubled or turned into another character is never called right', () => {
  const damage = fc.constantFrom('', '55', ...'lOSBxe.,:;-#?*/=()[]<>"\' \t\n\0é\ufffd');
  // Half of the damage is in the last two lines, where no later digits show a shift.
  const fromEnd = fc.oneof(fc.integer({ min: 6, max: 60 }), fc.integer({ min: 6, max: 130 }));
  const property = fc.property(anyFile, damage, fromEnd, fc.boolean(), (file, stray, distance, atStart) => {
    const digits = PI[10].slice(0, file.count);
    const at = atStart ? distance - 6 : file.count - distance;
    const marked = textOf(file, `${digits.slice(0, at)}§${digits.slice(at + 1)}`);
    expect(verdictOrRefusal(marked.replace('§', stray))?.firstWrong).not.toBeNull();
  });
  fc.assert(property, { ...settings, numRuns: 2 * settings.numRuns });
});

test('any bytes give a verdict or a refusal, whatever the chunks', () => {
  const ycd = Buffer.concat([
    ...encodeDigits(Buffer.from(PI[10].slice(0, 200)), { base: 10, format: 'ycd' }),
  ]);
  const sample = fc.oneof(
    anyFile.map((file) => Buffer.from(textOf(file, PI[10].slice(0, file.count)))),
    fc.constant(ycd),
    fc.uint8Array({ maxLength: 300 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
  const outcome = (bytes, chunk) => {
    try {
      const { stretches, doubt } = read(bytes, { chunk });
      return stretches.map(({ first, digits }) => `${first}:${Buffer.from(digits)}`) + doubt?.message;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
  const property = fc.property(sample, edits, fc.integer({ min: 1, max: 99 }), (original, changes, chunk) => {
    const bytes = Buffer.from(original);
    for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
    expect(outcome(bytes, chunk)).toBe(outcome(bytes, 1 << 16));
  });
  fc.assert(property, settings);
});
