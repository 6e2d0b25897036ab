import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { extractDigits, InputError } from '../../../dist/index.js';
import { CLI, tanpi } from '../../support/cli';

test('the digits stand alone, 16 by default', () => {
  expect(tanpi(['extract', '1'])).toEqual({ status: 0, stdout: '243f6a8885a308d3\n', stderr: '' });
});

// These are from Bailey's published table.
test('position 10⁶ has the published digits', () => {
  const result = JSON.parse(tanpi(['extract', '1M', '--count', '14', '--json']).stdout);
  expect(result).toMatchObject({ position: 1e6, count: 14, digits: '26c65e52cb4593' });
});

test('position 10⁷ has the published digits', () => {
  expect(tanpi(['extract', '10', '000', '000', '--count', '14']).stdout).toBe('17af5863efed8d\n');
});

test('any number of threads gives the last digits of a whole run, with progress', async () => {
  const whole = tanpi(['compute', '250k', '--base', '16', '--method', 'chudnovsky']).stdout.trimEnd();
  for (const threads of [1, 3]) {
    const fractions = [];
    const onProgress = ({ fraction }) => fractions.push(fraction);
    const { digits } = await extractDigits({ position: 249_901, count: 100, threads, onProgress });
    expect(digits).toBe(whole.slice(-100));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0] < 1, fractions.at(-1)]).toEqual([true, 1]);
  }
});

test.each([
  [[], 'Give a position'],
  [['0'], 'from 1 to 1,000,000,000,000'],
  [['-5'], 'position must be a whole number'],
  [['1e30'], 'limit of 1,000,000,000,000'],
  [['1e12', '32'], 'Unexpected argument "32"'],
  [['1e12', '--count', '1001'], 'limit of 1,000.'],
  [['1e12', '--threads', '65'], 'from 1 to 64'],
])('extract %j is refused', (args, cause) => {
  expect(tanpi(['extract', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test.each([{}, { position: '5' }, { position: 1.5 }, { position: NaN }, { position: 5, count: 0 }])(
  'extractDigits(%o) is an InputError',
  async (options) => {
    await expect(extractDigits(options)).rejects.toThrow(InputError);
  },
);

test('an abort ends a far extraction', async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('enough'));
  const extraction = extractDigits({ position: 1e10, signal: controller.signal, onProgress });
  await expect(extraction).rejects.toThrow('enough');
});

test.skipIf(process.platform === 'win32')('a far one shows its progress, and Ctrl+C ends it', async () => {
  const child = spawn(process.execPath, [CLI, 'extract', '1e10', '--threads', '1']);
  const ended = once(child, 'close');
  const [line] = await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(String(line)).toMatch(/^0%, about .* left\n/);
  const [code, signal] = await ended;
  // A shell reports an end by SIGINT as 130.
  expect(signal === 'SIGINT' ? 130 : code).toBe(130);
});
