import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { app, clipboard } from 'electron';
import { RunError } from '../../../core/errors';
import { writeAtomically } from '../../../core/node/files/atomic-write';
import { plainLength, readPlain } from '../../../core/node/files/plain-file';
import type { digitsRequests, Strip } from '../../contract/digits';
import type { Handlers } from '../gateway';
import { grantedPath, grantFile } from '../grants';
import { usableThreads } from '../runs/resources';
import { runTask, sharedProcess } from '../task-process';

const scan = sharedProcess('digits');

/** `opened` holds the plain copy of the one file that is open, and `pasted` the text that was pasted last. */
const FOLDERS = ['opened', 'pasted'] as const;
type Folder = (typeof FOLDERS)[number];

const pathOf = (folder: Folder): string => join(app.getPath('userData'), folder);

function remove(folder: Folder): void {
  try {
    rmSync(pathOf(folder), { recursive: true, force: true });
  } catch {
    // Windows keeps a file that is still being read. The next opening removes it.
  }
}

const removeAll = (): void => FOLDERS.forEach(remove);

/** A path in the emptied folder. */
function freshPath(folder: Folder, name: string): string {
  remove(folder);
  // Only once a file is opened: a second instance, which quits at once, must leave the first one's copy.
  app.off('will-quit', removeAll).on('will-quit', removeAll);
  mkdirSync(pathOf(folder), { recursive: true });
  return join(pathOf(folder), name);
}

async function readDigits({
  id,
  start,
  count,
}: {
  id: string;
  start: number;
  count: number;
}): Promise<string> {
  const digits = await readPlain(grantedPath(id), start, count);
  if (digits.length < count) throw new RunError('Cannot read the digits: their file has been cut short.');
  return digits.toString('latin1');
}

export const digitsHandlers: Handlers<typeof digitsRequests> = {
  openDigits: async ({ id, ...choices }, { signal, onProgress }) => {
    const opening = {
      path: grantedPath(id),
      copy: freshPath('opened', randomUUID()),
      threads: usableThreads(),
      ...choices,
    };
    const grants = new Map<string, string>();
    const grant = (path: string): string => {
      const granted = grantFile(path, grants.get(path)).id;
      grants.set(path, granted);
      return granted;
    };
    const granted = (strip: Strip): Strip => ({ ...strip, id: grant(strip.id) });
    const { parts, ...opened } = await runTask('openDigits', opening, {
      signal,
      onProgress: ({ strip, fraction }) => onProgress({ strip: strip && granted(strip), fraction }),
    });
    return {
      ...opened,
      parts: parts.map((part) => ({
        ...part,
        strip: granted(part.strip),
        faults: part.faults && granted(part.faults),
      })),
    };
  },
  pasteDigits: async ({ text }) => {
    const path = freshPath('pasted', 'Pasted text');
    await writeAtomically(path, [text], { replace: true });
    return grantFile(path);
  },
  extractDigits: (wanted, context) =>
    runTask('extractDigits', { ...wanted, threads: usableThreads() }, context),
  measureDigits: ({ id }) => plainLength(grantedPath(id)),
  readDigits,
  copyDigits: async (range) => clipboard.writeText(await readDigits(range)),
  findDigits: ({ id, ...search }, context) =>
    scan('findDigits', { path: grantedPath(id), ...search }, context),
  countMatches: ({ id, digits }, context) => scan('countMatches', { path: grantedPath(id), digits }, context),
  countDigits: ({ id, base }, context) => scan('countDigits', { path: grantedPath(id), base }, context),
};
