// Tests the deb as apt has installed it. Run it as a user who is not root.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { chromium } from '@playwright/test';
import { Compare, PRESETS } from '../desktop/support/compare';
import { pageOnly } from '../desktop/support/page-only';
import { expect, test } from '../desktop/support/test';

const PACKAGE = 'tanpi-desktop';
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const field = (name) => run('dpkg-query', '--show', `--showformat=\${${name}}`, PACKAGE);
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

function menuEntry() {
  const files = run('dpkg', '--listfiles', PACKAGE).split('\n');
  const path = files.find((file) => file.endsWith('.desktop'));
  const text = readFileSync(path, 'utf8');
  const [command] = all(text, /^Exec=(.*)/gm);
  const [icon] = all(text, /^Icon=(.*)/gm);
  return { files, icon, command: command.split(' ').filter((word) => !word.startsWith('%')) };
}

test('it has a maintainer’s address, an icon, and a command in the path', () => {
  const { files, icon, command } = menuEntry();
  expect(field('Maintainer')).toMatch(/^\w.* <[^@\s]+@[^@\s]+>$/);
  expect(files).toContain(`/usr/share/icons/hicolor/scalable/apps/${icon}.svg`);
  expect(command).toEqual([realpathSync(`/usr/bin/${PACKAGE}`)]);
});

test('on an empty system, its dependencies would bring every library that it loads', () => {
  const empty = ['-o', 'Dir::State::status=/dev/null', '--no-install-recommends'];
  const brought = all(run('apt-get', 'satisfy', '--simulate', ...empty, field('Depends')), /^Inst (\S+)/gm);
  const libraries = all(run('ldd', menuEntry().command[0]), /=> (\/\S+)/g).map((path) => basename(path));
  expect(libraries.length).toBeGreaterThan(30);
  // It fails for those that this system has not installed, and lists the rest.
  const { stdout } = spawnSync('dpkg', ['--listfiles', PACKAGE, ...brought], {
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  const provided = stdout.split('\n').map((path) => basename(path));
  const lacking = libraries.filter((name) => !provided.includes(name));
  expect(lacking).toEqual([]);
});

test('its menu entry’s command races three lanes to a million verified decimals', async ({ folder }) => {
  const [executable, ...args] = menuEntry().command;
  // The fuses shut Node's inspector, so only the page is driven.
  const env = { ...process.env, XDG_CONFIG_HOME: folder };
  const app = spawn(executable, [...args, '--remote-debugging-port=0'], { env });
  const exited = once(app, 'exit');
  try {
    let log = '';
    app.stderr.on('data', (text) => (log += text));
    await expect.poll(() => log).toMatch(/ws:\S+\s/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true });
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    const compare = new Compare(pageOnly(page));
    await compare.press('Run');
    await compare.expectVerified();
    for (const name of PRESETS) await compare.expectHash(name, 1_000_000);
  } finally {
    app.kill('SIGKILL');
    await exited;
  }
});
