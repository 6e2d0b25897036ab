import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { randomLimbs } from '../support/balls';
import { CLI, scratchFolder, tanpi } from '../support/cli';
import { PI_CHECKS, sha256 } from '../support/pi-checks';

const checkpointsIn = (folder) =>
  existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.checkpoint')) : [];

function start(args, cwd) {
  const child = spawn(process.execPath, [CLI, 'compute', ...args], { cwd });
  const run = { child, stderr: '', ended: once(child, 'close') };
  child.stderr.on('data', (data) => (run.stderr += data));
  return run;
}

async function until(condition) {
  while (!condition()) await sleep(5);
}

test('twenty kills at seeded random moments of one job still end in the right hash', async () => {
  const cwd = scratchFolder();
  const args = ['100k', '--stepwise', '--config', 'k=2,terms=1', '--checkpoint', 'kept', '--out', 'pi.txt'];
  const stamp = () =>
    checkpointsIn(join(cwd, 'kept'))
      .map((name) => statSync(join(cwd, 'kept', name)).mtimeMs)
      .join();
  let resumed = 0;
  for (const [kill, random] of randomLimbs(20, 2024).entries()) {
    const before = stamp();
    const run = start(args, cwd);
    // Some kills wait for a new checkpoint, so that the job gets on however slow the machine is.
    if (kill % 5 === 0) await until(() => stamp() !== before || run.child.exitCode !== null);
    await sleep(random % (kill % 5 === 0 ? 20 : 300));
    run.child.kill('SIGKILL');
    expect(await run.ended, run.stderr).toEqual([null, 'SIGKILL']);
    expect(run.stderr).not.toContain('Passed over');
    if (run.stderr.includes('Resumed')) resumed++;
  }
  const { status, stderr } = tanpi(['compute', ...args], { cwd });
  expect([status, resumed > 2]).toEqual([0, true]);
  expect(stderr).toMatch(/Resumed from a checkpoint at \d+% of the work, with [\d,]+ digits proven/);
  expect(sha256(readFileSync(join(cwd, 'pi.txt')))).toBe(PI_CHECKS[1e5].sha256);
  expect(readdirSync(join(cwd, 'kept'))).toEqual([]);
});

test('a fast run that is interrupted resumes on another number of threads', async () => {
  const cwd = scratchFolder();
  const args = ['1M', '--config', '1-term', '--checkpoint', 'kept', '--out', 'pi.txt', '--log', 'log.json'];
  const run = start([...args, '--threads', '1'], cwd);
  await until(() => checkpointsIn(join(cwd, 'kept')).length > 0 || run.child.exitCode !== null);
  run.child.kill('SIGINT');
  // On Windows a child cannot be sent Ctrl+C: `kill` ends it by force.
  expect(await run.ended).toEqual(process.platform === 'win32' ? [null, 'SIGINT'] : [130, null]);
  expect(readdirSync(cwd)).toEqual(['kept']);
  expect(tanpi(['compute', ...args, '--threads', '3'], { cwd }).stderr).toContain('Resumed');
  expect(JSON.parse(readFileSync(join(cwd, 'log.json'), 'utf8'))).toMatchObject({
    partial: true,
    sha256: PI_CHECKS[1e6].sha256,
  });
});

test('a vanished folder is named; the checkpoint of a run that could not be saved stays', async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'out'));
  const run = start(
    ['1M', '--no-verify', '--threads', '1', '--checkpoint', 'kept', '--out', 'out/pi.txt'],
    cwd,
  );
  await until(() => existsSync(join(cwd, 'kept')));
  rmSync(join(cwd, 'out'), { recursive: true });
  expect(await run.ended).toEqual([3, null]);
  expect(run.stderr).toMatch(/Cannot write .*pi\.txt/);
  expect(checkpointsIn(join(cwd, 'kept'))).toHaveLength(1);
});

test('a run goes on when its checkpoints cannot be written', async () => {
  const cwd = scratchFolder();
  const run = start(['1M', '--threads', '1', '--checkpoint', 'kept', '--out', 'pi.txt'], cwd);
  await until(() => existsSync(join(cwd, 'kept')));
  rmSync(join(cwd, 'kept'), { recursive: true });
  expect(await run.ended).toEqual([0, null]);
  expect(run.stderr.match(/Cannot write the checkpoint/g)).toHaveLength(1);
});
