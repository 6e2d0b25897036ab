import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { settings } from '../../contract/settings';
import { settingsFile } from './paths';
import { writeJson } from './writes';

/** Each version has only added fields, and a missing field takes its default. So one schema reads them all. */
const SETTINGS_VERSION = 2;
const size = z.int().min(100);

/** settings.json. The page can change `settings` alone. */
const schema = z.object({
  settings,
  window: z
    .object({ x: z.int(), y: z.int(), width: size, height: size, maximized: z.boolean() })
    .catch({ x: 0, y: 0, width: 1280, height: 900, maximized: false }),
  lastFolder: z.string().nullable().catch(null),
});
type Stored = z.infer<typeof schema>;

let current: Stored | undefined;

function read(): Stored {
  try {
    return schema.parse(JSON.parse(readFileSync(settingsFile(), 'utf8')));
  } catch {
    return schema.parse({});
  }
}

export function stored(): Stored {
  return (current ??= read());
}

export function store(changes: Partial<Stored>): void {
  current = { ...stored(), ...changes };
  writeJson(settingsFile(), { formatVersion: SETTINGS_VERSION, ...current });
}
