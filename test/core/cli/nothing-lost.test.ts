import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, scratchFolder, tanpi } from '../../support/cli';
import { PI_CHECKS, sha256 } from '../../support/pi-checks';

/** `closed` is a pipe whose reader has gone before the command starts. */
function shell(line, cwd) {
  const start = 'set -o pipefail; tanpi() { "$0" "$CLI" "$@"; }; exec {closed}> >(:); wait $!';
  const options = { cwd, encoding: 'utf8', env: { ...process.env, CLI } };
  return spawnSync('bash', ['-c', `${start}; ${line}`, process.execPath], options);
}

test('--log replaces an earlier log, but no other file, nor ever the seed', () => {
  const cwd = scratchFolder();
  const run = (...args) => tanpi(['compute', '20', ...args], { cwd });
  writeFileSync(join(cwd, 'seed.txt'), '3.14159');
  expect(run('--log', 'seed.txt')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(run('--log', 'seed.txt', '--from', './seed.txt', '--force').stderr).toContain('this run reads');
  expect(readFileSync(join(cwd, 'seed.txt'), 'utf8')).toBe('3.14159');
  expect([run('--log', 'seed.txt', '--force').status, run('--log', 'seed.txt').status]).toEqual([0, 0]);
});

describe.runIf(process.platform === 'linux')('standard output', () => {
  test('that is full or closed costs neither the checkpoint nor the log', () => {
    const cwd = scratchFolder();
    cpSync(new URL('../../fixtures/checkpoints-v1', import.meta.url), join(cwd, 'kept'), { recursive: true });
    const compute = 'tanpi compute 1000 --checkpoint kept';
    const full = shell(`${compute} --log full.json >/dev/full`, cwd);
    expect(full.stderr).toMatch(/tanpi: Cannot write to standard output: the disk is full\.\n$/);
    expect([full.status, shell(`${compute} --log closed.json >&$closed`, cwd).status]).toEqual([3, 0]);
    expect(readdirSync(cwd)).toEqual(['closed.json', 'full.json', 'kept']);
    expect(readdirSync(join(cwd, 'kept'))).toHaveLength(3);
    expect(shell(compute, cwd).status).toBe(0);
    expect(readdirSync(join(cwd, 'kept'))).toHaveLength(2);
  });

  test('that is closed changes no verdict, and ends a table early', () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'list.txt'), `${'4[5] - [239]\n'.repeat(200)}4[5] - [238]\n`);
    expect(shell('tanpi formula check --file list.txt >&$closed', cwd)).toMatchObject({
      status: 1,
      stderr: '',
    });
    // The whole table would take many minutes.
    const table = shell('tanpi converge --config 1-term --seed-digits 50000 --terms 100000 | head -4', cwd);
    expect(table).toMatchObject({ status: 0, stdout: expect.stringMatching(/ 1 +5\n$/) });
  });

  test('is not a file that the log would replace, and a file that is cut short is an error', () => {
    const cwd = scratchFolder();
    expect(shell('tanpi compute 5 --log a.txt >a.txt', cwd).stderr).toContain('same file');
    expect(shell('ulimit -f 1; tanpi compute 1000 --format grouped >b.txt', cwd).status).toBe(3);
  });

  test.each([
    ['digits mine.txt --last 2', '3.14159'],
    ['verify - <mine.txt', '3.14159'],
    ['formula check --file mine.txt', '4[5] - [239]'],
  ])('of %s is not added to the file that it reads', (command, text) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'mine.txt'), text);
    expect(shell(`tanpi ${command} >>mine.txt`, cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a file that this run reads'),
    });
    expect(readFileSync(join(cwd, 'mine.txt'), 'utf8')).toBe(text);
  });

  test('from the command’s own thread reaches a slow reader whole', () => {
    const { stdout } = shell('tanpi compute 100k --config k=30 --quiet | { sleep 0.5; cat; }');
    expect(sha256(stdout.trimEnd())).toBe(PI_CHECKS[1e5].sha256);
  });
});

describe.skipIf(process.platform === 'win32')('an interrupt', () => {
  /** Sends the signal once the command has written to standard error. */
  async function interrupted(nodeArgs, cwd, signal) {
    const child = spawn(process.execPath, nodeArgs, { cwd });
    const ended = once(child, 'close');
    await once(child.stderr, 'data');
    const during = readdirSync(cwd);
    child.kill(signal);
    const [code, killedBy] = await ended;
    // A shell reports an end by SIGINT as 130.
    return { status: killedBy === 'SIGINT' ? 130 : code, during, after: readdirSync(cwd) };
  }

  test.each([
    ['SIGINT', 'one long BigInt operation', 'for (;;) globalThis.power = 7n ** BigInt(3e8);'],
    ['SIGTERM', 'a system call that never returns', 'return fs.promises.open(PIPE);'],
  ])('%s ends %s, and leaves no temporary file', async (signal, _, stall) => {
    const [cwd, aside] = [scratchFolder(), scratchFolder()];
    const [preload, pipe] = [join(aside, 'stall.cjs'), join(aside, 'pipe')];
    spawnSync('mkfifo', [pipe]);
    writeFileSync(
      preload,
      `const fs = require('node:fs'), PIPE = ${JSON.stringify(pipe)}, { open } = fs.promises;
      fs.promises.open = async (path, flags, mode) => {
        const file = await open(path, flags, mode);
        if (flags === 'wx') file.sync = () => { fs.writeSync(2, 'stalled'); ${stall} };
        return file;
      };`,
    );
    const args = ['--require', preload, CLI, 'compute', '10', '--config', 'k=5', '--out', 'pi.txt'];
    expect(await interrupted(args, cwd, signal)).toEqual({
      status: 130,
      during: [expect.stringMatching(/\.tmp$/)],
      after: [],
    });
  });

  // The stand-in for `kill` does what it does there. The thread is stuck until the last resort has been taken.
  test.each([
    [
      'on Windows',
      `Object.defineProperty(process, 'platform', { value: 'win32' }); process.kill = () => process.exit(1);`,
    ],
    ['in the first process of a container', 'process.kill = () => true;'],
  ])('that must be forced exits with 130 %s', async (_, system) => {
    const preload = join(scratchFolder(), 'system.cjs');
    writeFileSync(
      preload,
      `const { isMainThread, Worker } = require('node:worker_threads');
      if (isMainThread) {
        process.once('SIGINT', () => { ${system} });
        Worker.prototype.terminate = () => new Promise(() => {});
      } else {
        require('node:fs').writeSync(2, 'stalled');
        for (;;);
      }`,
    );
    const child = spawn(process.execPath, ['--require', preload, CLI, 'paper']);
    const ended = once(child, 'close');
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await ended).toEqual([130, null]);
  });
});

describe('a fault of the command itself is never taken for a verdict', () => {
  const onMain = (fault) => `if (isMainThread) setImmediate(() => { ${fault} });`;
  test.each([
    ['an uncaught error', onMain('throw new Error("boom")'), 'boom'],
    ['an unhandled rejection', onMain('Promise.reject(new Error("boom"))'), 'boom'],
    ['an error on its thread', 'if (!isMainThread) throw new Error("boom");', 'boom'],
    [
      'a full heap on its thread',
      'if (!isMainThread) for (const all = []; ; ) all.push(Array(1e5).fill(0));',
      'memory',
    ],
    [
      'work that waits for nothing',
      `threads.Worker = class extends require('node:events') {};`,
      'ended before its work was done',
    ],
  ])('%s exits with 3', (_, fault, cause) => {
    const preload = join(scratchFolder(), 'fault.cjs');
    writeFileSync(
      preload,
      `const threads = require('node:worker_threads'), { isMainThread } = threads; ${fault}`,
    );
    const args = ['--max-old-space-size=32', '--require', preload, CLI, 'extract', '1'];
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(new RegExp(`^tanpi: .*${cause}.*\n$`)),
    });
  });
});
