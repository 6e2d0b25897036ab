import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../core/errors';
import { type NotedFormula, standardFormula } from '../../core/machin/configuration/standard-formula';
import { ListCheck } from '../../core/machin/list/check-list';
import { checkFormulaFile } from '../../core/run/check-formula-file';
import { quote } from '../../core/text';
import { MY_FORMULAS_VERSION, myFormulasFile } from '../contract/my-formulas';
import type { TaskContext } from './task';

const PROGRESS_EVERY = 200;

const candidate = z.object({
  formula: z.string(),
  name: z.string().catch(''),
  note: z.string().catch(''),
  keptAt: z.iso.datetime().optional().catch(undefined),
});

/** The entries of an export, or of the JSON that `tanpi formula search` and `solve` print. Null for other files. */
async function jsonEntries(path: string): Promise<unknown[] | null> {
  let content: unknown;
  try {
    content = JSON.parse((await readFile(path, 'utf8')).replace(/^\uFEFF/, ''));
  } catch {
    return null;
  }
  const { data } = myFormulasFile.partial({ formatVersion: true }).safeParse(content);
  if (data?.formatVersion !== undefined && data.formatVersion > MY_FORMULAS_VERSION) {
    throw new InputError(`${quote(basename(path))} is from a newer TanPi, in format ${data.formatVersion}.`);
  }
  return data?.formulas ?? null;
}

async function* listEntries(path: string, signal: AbortSignal): AsyncGenerator<unknown> {
  for await (const entry of checkFormulaFile(path, new ListCheck(), signal)) {
    yield entry.verdict === 'valid' ? entry : null;
  }
}

/** The true formulas of a file, and a count of the others. Emits how many it has read. */
export async function readImport(
  { path }: { path: string },
  { signal, emit }: TaskContext<number>,
): Promise<{ formulas: (NotedFormula & { keptAt?: string })[]; refused: number }> {
  const formulas = [];
  let read = 0;
  for await (const entry of (await jsonEntries(path)) ?? listEntries(path, signal)) {
    if (++read % PROGRESS_EVERY === 0) emit(read);
    const { data } = candidate.safeParse(entry);
    try {
      if (data) formulas.push({ ...data, ...standardFormula(data.formula) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { formulas, refused: read - formulas.length };
}
