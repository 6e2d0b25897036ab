// On Linux, Chromium's sandbox needs user namespaces or a setuid helper. With neither, Electron aborts at once.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const NO_SANDBOX = '--no-sandbox';
export const IS_ROOT = process.getuid?.() === 0;

const PROFILES = '/etc/apparmor.d';
const SETUID = 0o4000;
/** The kernel's settings that forbid user namespaces when 0, each with a value that allows them. */
const SWITCHES = { 'kernel.unprivileged_userns_clone': 1, 'user.max_user_namespaces': 10_000 };

/** What the decision depends on. */
export interface Machine {
  /** A file's text, or '' if it cannot be read. */
  read(path: string): string;
  profileFiles(): string[];
  isSetuidRoot(path: string): boolean;
  /** Whether an attempt to make a user namespace was refused. False if none could be tried. */
  refusesNamespace(): boolean;
}

const THIS_MACHINE: Machine = {
  read(path) {
    try {
      return readFileSync(path, 'utf8').trim();
    } catch {
      return '';
    }
  },
  profileFiles: () => (existsSync(PROFILES) ? readdirSync(PROFILES).map((name) => join(PROFILES, name)) : []),
  isSetuidRoot(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.uid === 0 && (stats.mode & SETUID) !== 0;
  },
  refusesNamespace: () => Boolean(spawnSync('unshare', ['--user', '--map-root-user', 'true']).status),
};

const forShell = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
const forAppArmor = (path: string): string => `"${path.replace(/["\\*?[\]{}^]/g, '\\$&')}"`;

/** Ubuntu's own remedy: a profile that allows the namespace to this one executable. */
function appArmorRemedy(executable: string): string {
  const name = `tanpi-${createHash('sha256').update(executable).digest('hex').slice(0, 8)}`;
  const profile = `abi <abi/4.0>, profile ${name} ${forAppArmor(executable)} flags=(unconfined) { userns, }`;
  const file = `${PROFILES}/${name}`;
  return `  printf '%s\\n' ${forShell(profile)} | sudo tee ${file}\n  sudo apparmor_parser --replace ${file}`;
}

function namespaceProblem(executable: string, machine: Machine): string | null {
  const setting = (name: string): string => machine.read(`/proc/sys/${name.replace('.', '/')}`);
  for (const [name, value] of Object.entries(SWITCHES)) {
    if (setting(name) === '0')
      return `${name} is 0. To allow them until the next boot:\n  sudo sysctl ${name}=${value}`;
  }
  // A process that has a profile, as in some editors' terminals, passes it on: then only an attempt can tell.
  const hasNoProfile = machine.read('/proc/self/attr/current') === 'unconfined';
  if (setting('kernel.apparmor_restrict_unprivileged_userns') === '1') {
    const allows = (text: string): boolean =>
      text.includes(forAppArmor(executable)) && /\buserns\b/.test(text);
    if (machine.profileFiles().map(machine.read).some(allows)) return null;
    if (hasNoProfile || machine.refusesNamespace())
      return `AppArmor forbids them. To allow them to this copy of Electron, once:\n${appArmorRemedy(executable)}`;
  }
  return machine.refusesNamespace() ? 'this system refuses them, as most containers do.' : null;
}

/** Why the sandbox of the executable at this real path cannot start, and the remedies. Null if it can. */
export function diagnoseSandbox(executable: string, offline: boolean, machine: Machine): string | null {
  const helper = join(dirname(executable), 'chrome-sandbox');
  const problem = machine.isSetuidRoot(helper) ? null : namespaceProblem(executable, machine);
  if (problem === null) return null;
  // A third party's program is not one to make setuid, and the helper cannot start from a path with a space.
  const setuid =
    offline || executable.includes(' ')
      ? ''
      : `\nThe sandbox can also use its setuid helper, until the next "npm ci":\n` +
        `  sudo chown root:root ${forShell(helper)} && sudo chmod 4755 ${forShell(helper)}`;
  return `Electron's sandbox needs user namespaces, but ${problem}${setuid}`;
}

export function sandboxProblem(executable: string, offline: boolean): string | null {
  return process.platform === 'linux'
    ? diagnoseSandbox(realpathSync(executable), offline, THIS_MACHINE)
    : null;
}
