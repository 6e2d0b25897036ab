import { spawn } from 'node:child_process';
import { messageOf } from '../core/errors';
import { hasDisplay, requireLibraries } from './display';
import {
  OFFLINE_FLAG,
  officialLauncher,
  offlineLauncher,
  offlineOffer,
  offlineRequested,
  type Launcher,
} from './find-electron';
import { IS_ROOT, NO_SANDBOX, sandboxProblem } from './sandbox';

function findLauncher(): Launcher {
  if (offlineRequested()) return offlineLauncher();
  const official = officialLauncher();
  if ('failure' in official) throw new Error(official.failure + offlineOffer('npm start'));
  return official;
}

/** The sandbox is off only for root or on request, and never in silence. */
function sandboxArgs({ executablePath, offline }: Launcher): string[] {
  if (IS_ROOT || process.argv.includes(NO_SANDBOX) || process.env.ELECTRON_DISABLE_SANDBOX !== undefined) {
    console.error(`Starting without Chromium's sandbox, ${IS_ROOT ? 'which root cannot have' : 'as asked'}.`);
    return [NO_SANDBOX];
  }
  const problem = sandboxProblem(executablePath, offline);
  if (problem === null) return [];
  const flags = offline ? `${OFFLINE_FLAG} ${NO_SANDBOX}` : NO_SANDBOX;
  throw new Error(`${problem}\nTo start without the sandbox, which is less safe:\n  npm start -- ${flags}`);
}

function start(): void {
  const launcher = findLauncher();
  requireLibraries(launcher.executablePath);
  if (!hasDisplay()) {
    throw new Error('There is no display for the window. To compute without one: npx tanpi compute 1000');
  }
  const passed = process.argv.slice(2).filter((arg) => arg !== OFFLINE_FLAG && arg !== NO_SANDBOX);
  const args = [...sandboxArgs(launcher), ...launcher.args, ...passed];
  // Editors built on Electron leave this set in their terminals, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(launcher.executablePath, args, { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  app.on('error', fail);
  app.on('exit', (code) => process.exit(code ?? 1));
}

function fail(error: unknown): void {
  console.error(messageOf(error));
  process.exitCode = 1;
}

try {
  start();
} catch (error) {
  fail(error);
}
