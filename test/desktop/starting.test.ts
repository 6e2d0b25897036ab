import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { App } from './support/app';
import { expect, test } from './support/test';

const launcher = JSON.parse(process.env.TANPI_LAUNCHER);
test.skip(process.platform !== 'linux', 'Only on Linux can the sandbox fail to start.');

test('the page is confined by the system', async ({ launch }) => {
  test.skip(launcher.args.includes('--no-sandbox'), 'The sandbox is off.');
  const app = await launch();
  const pid = await app.main(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(),
  );
  const depth = (id) => /^NSpid:(.*)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1].split('\t').length;
  expect(depth(pid), 'nested PID namespaces').toBeGreaterThan(depth('self'));
  expect(readFileSync(`/proc/${pid}/status`, 'utf8')).toMatch(/^Seccomp:\s+2/m);
});

test('where user namespaces are forbidden, npm start gives the remedy and opens nothing', () => {
  // The limit is set in a namespace of the test's own, so it holds for this one command.
  const forbidding = (...command) => {
    const script = 'echo 0 > /proc/sys/user/max_user_namespaces && exec "$@"';
    const args = ['--map-user=1000', '--map-group=1000', '--keep-caps', 'sh', '-c', script, 'sh', ...command];
    return spawnSync('unshare', args, { encoding: 'utf8', timeout: 60_000 });
  };
  test.skip(forbidding('true').status !== 0, 'The test cannot make a namespace here.');
  const helper = statSync(join(launcher.executablePath, '..', 'chrome-sandbox'));
  test.skip((helper.mode & 0o4000) !== 0, 'The setuid helper needs no namespace.');
  const flags = launcher.offline ? ['--offline-runtime'] : [];
  const { status, stderr } = forbidding(process.execPath, '--import', 'tsx', 'build/start.ts', ...flags);
  expect(stderr).toMatch(/sudo sysctl user.max_user_namespaces=\d+[^]*npm start -- .*--no-sandbox/);
  expect(status).toBe(1);
});

test('an AppImage whose launcher has turned the sandbox off says so', async ({ folder }) => {
  const args = ['--no-sandbox', ...launcher.args];
  const app = await App.launch(join(folder, 'data'), {
    ...launcher,
    args,
    env: { APPIMAGE: 'TanPi.AppImage' },
  });
  try {
    await expect(app.page.getByText('without Chromium’s sandbox')).toBeVisible();
    if (process.env.SCREENSHOTS) await app.audit('no-sandbox');
  } finally {
    await app.close();
  }
});
