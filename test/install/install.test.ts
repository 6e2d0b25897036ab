import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../core/index';
import manifest from '../../package.json';
import { PI_CHECKS, sha256 } from '../support/pi-checks';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'tanpi-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** npm itself, as `npm run test:install` names it: on Windows "npm" is a script that only a shell can start. */
const NPM = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

function run(cwd, command, ...args) {
  // The checkout's own tools must not stand in for what an install lacks.
  const PATH = process.env.PATH.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, '');
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, PATH },
  });
  expect(status, `${[command, ...args].join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** A copy of the files as they are now, committed or not, with nothing built. */
function snapshot(name) {
  const folder = join(scratch, name);
  const files = run(PROJECT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(PROJECT, file))) cpSync(join(PROJECT, file), join(folder, file));
  }
  return folder;
}

function tarball() {
  const folder = snapshot('packed');
  symlinkSync(join(PROJECT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  run(folder, ...NPM, 'pack', '--pack-destination', scratch);
  return join(scratch, `tanpi-${manifest.version}.tgz`);
}

function gitUrl() {
  const repository = snapshot('repository');
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ['the npm pack tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (name, source) => {
  const folder = join(scratch, `${name} é`);
  const tanpi = (...args) => run(folder, ...NPM, 'exec', '--no', '--', 'tanpi', ...args);

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    run(folder, ...NPM, 'install', ...QUIET, source());
  });

  test('it brings no other package, and none of the app', () => {
    const listed = (path) => readdirSync(join(folder, path)).filter((entry) => !entry.startsWith('.'));
    expect(listed('node_modules')).toEqual(['tanpi']);
    expect(listed('node_modules/tanpi')).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(listed('node_modules/tanpi/dist')).toEqual([
      'cli.cjs',
      'commands.cjs',
      'index.js',
      'types',
      'worker.cjs',
    ]);
  });

  test('the command computes, verifies and knows its version', () => {
    expect(sha256(tanpi('compute', '100k').trimEnd())).toBe(PI_CHECKS[100_000].sha256);
    tanpi('compute', '1000', '--out', 'pi.txt');
    expect(tanpi('verify', 'pi.txt')).toBe('1,000 decimals: all right.\n');
    expect(tanpi('--version').trim()).toBe(manifest.version);
  });

  test('a typed program compiles against the library, and runs', () => {
    cpSync(new URL('consumer.ts', import.meta.url), join(folder, 'consumer.ts'));
    writeFileSync(join(folder, 'wrong.txt'), '3.14159265358979311599');
    const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc');
    run(
      folder,
      process.execPath,
      tsc,
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'consumer.ts',
    );
    expect(JSON.parse(run(folder, process.execPath, 'consumer.js'))).toEqual({
      exports: Object.keys(library).sort(),
      tail: PI_CHECKS[100_000].tail,
      sawProgress: true,
      aborted: 'AbortError',
      refused: true,
      valid: true,
      arguments: ['5', '-239'],
      firstWrong: 16,
      saved: 'verified',
      rows: [5, 9, 14],
      failed: 0,
      solved: [
        ['4', '5'],
        ['-1', '239'],
      ],
      found: [
        ['4', '5'],
        ['-1', '239'],
      ],
    });
  });

  const entry = join(folder, 'bundled.js');
  const withEsbuild = (format) => (outfile) =>
    esbuild({ entryPoints: [entry], outfile, bundle: true, platform: 'node', format, minify: true });
  const withVite = (format) => (outfile) =>
    vite({
      configFile: false,
      root: folder,
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        outDir: dirname(outfile),
        emptyOutDir: false,
        minify: true,
        rolldownOptions: { output: { format, entryFileNames: basename(outfile) } },
      },
    });

  test.runIf(source === tarball).each([
    ['esbuild.mjs', withEsbuild('esm')],
    ['esbuild.cjs', withEsbuild('cjs')],
    ['vite.mjs', withVite('es')],
    ['vite.cjs', withVite('cjs')],
  ])('an application bundled as %s runs with no other file', async (file, bundle) => {
    const alone = mkdtempSync(join(scratch, 'bundle-'));
    cpSync(new URL('bundled.js', import.meta.url), entry);
    await bundle(join(alone, file));
    expect(readdirSync(alone)).toEqual([file]);
    expect(JSON.parse(run(alone, process.execPath, file))).toEqual({
      tail: PI_CHECKS[100_000].tail,
      verdict: 'verified',
      after: [200, 402, 804],
    });
  });
});
