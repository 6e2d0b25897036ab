import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, scratchFolder, tanpi } from '../../support/cli';
import { SLOW } from '../../support/effort';

describe('the command', () => {
  test('solves and searches, with exit codes, JSON, and lines that it can check', () => {
    expect(JSON.parse(tanpi(['formula', 'solve', '18,', '57', '239', '--json']).stdout).formulas).toEqual([
      {
        formula: 'π/4 = 12 arctan(1/18) + 8 arctan(1/57) - 5 arctan(1/239)',
        knownAs: 'Gauss’s formula',
        lehmer: expect.closeTo(1.78661, 5),
        terms: [
          ['12', '18'],
          ['8', '57'],
          ['-5', '239'],
        ],
      },
    ]);
    expect(tanpi(['formula', 'solve', '5', '238'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/no solution/),
    });
    const search = (line) => tanpi(['formula', 'search', ...line.split(' ')]);
    const found = search('--terms 3 --primes 5,13 --max-argument 10^3 --notation latex');
    expect(found).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/exhaustive.*among 5, 13/),
    });
    expect(found.stdout).toContain('# measure 1.78661, Gauss’s formula\n');
    const file = join(scratchFolder(), 'found.txt');
    writeFileSync(file, found.stdout);
    expect(tanpi(['formula', 'check', '--file', file]).stdout).toMatch(/10 valid, 0 false, 0 unread/);
    expect(search('--terms 2 --primes 17 --max-argument 1k')).toMatchObject({ status: 1 });
    expect(search('--terms 2 --primes 5 --max-argument lots')).toMatchObject({ status: 2 });
  });

  test.skipIf(process.platform === 'win32')(
    'estimates a hopeless search, and keeps its best when stopped',
    SLOW,
    async () => {
      const args = 'formula search --terms 11 --max-prime 5000 --max-argument 1M --json'.split(' ');
      const child = spawn(process.execPath, [CLI, ...args]);
      let [stdout, stderr] = ['', ''];
      child.stdout.on('data', (chunk) => (stdout += chunk));
      child.stderr.on(
        'data',
        (chunk) => /Estimated time[^]*Best so far/.test((stderr += chunk)) && child.kill('SIGINT'),
      );
      expect(await new Promise((resolve) => child.on('close', resolve))).toBe(130);
      const { formulas, exhaustive, summary } = JSON.parse(stdout);
      expect([exhaustive, formulas[0].terms.length]).toEqual([false, 11]);
      expect(summary).toMatch(/not exhaustive/);
    },
  );

  test.skipIf(process.platform === 'win32')('prints a long list whole when it is stopped', SLOW, async () => {
    const args = 'formula search --terms 7 --max-prime 200 --max-argument 1M --best 100k --json'.split(' ');
    const child = spawn(process.execPath, [CLI, ...args]);
    const chunks = [];
    child.stdout.on('data', (chunk) => chunks.push(chunk));
    child.stderr.on('data', (chunk) => /Best so far/.test(chunk) && !child.killed && child.kill('SIGINT'));
    expect(await new Promise((resolve) => child.on('close', resolve))).toBe(130);
    const { formulas, exhaustive } = JSON.parse(Buffer.concat(chunks).toString());
    expect([exhaustive, formulas.length > 100]).toEqual([false, true]);
  });
});
