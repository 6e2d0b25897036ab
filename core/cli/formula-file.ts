import { TextStream } from '../decode-text';
import { InputError } from '../errors';
import { checkFormula } from '../machin/proof/check';
import { FormulaList, type ListedFormula } from '../machin/notation/formula-list';
import type { FormulaCheck } from '../machin/results';
import { formatMeasure, verdictOf } from '../machin/proof/verdict';
import { causeOf, quotePath, systemCode } from '../run/files/file-errors';
import { readChunks } from '../run/files/read-chunks';
import { formatCount, quote } from '../text';
import { EXIT, print, tell } from './command';
import { pause } from './pause';

const CHUNK_BYTES = 1 << 16;

/** A line that is no formula has a `problem`, and no verdict. */
type Entry = Pick<ListedFormula, 'line' | 'name'> &
  (
    | FormulaCheck
    | { readonly valid: false; readonly lehmer: null; readonly error: null; readonly problem: string }
  );

async function* formulasIn(path: string, list: FormulaList): AsyncIterable<ListedFormula> {
  const text = new TextStream();
  try {
    for await (const chunk of readChunks(path, CHUNK_BYTES))
      yield* list.read(text.decode(chunk, false), false);
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    throw new InputError(`Cannot read ${quotePath(path)}: ${causeOf(error, 'there is no such file')}.`);
  }
  yield* list.read(text.decode(new Uint8Array(0), true), true);
}

function judge({ line, name, text }: ListedFormula): Entry {
  try {
    return { line, name, ...checkFormula(text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { line, name, valid: false, lehmer: null, error: null, problem: error.message };
  }
}

function placeOf({ line, name }: Entry): string {
  return `Line ${line}${name === null ? '' : ` ${quote(name)}`}`;
}

function describe(entry: Entry): string {
  if ('problem' in entry) return `${placeOf(entry)}: unreadable.`;
  if (!entry.valid) return `${placeOf(entry)}: false. ${verdictOf(entry)}`;
  return `${placeOf(entry)}: valid, equals ${entry.claim}, measure ${formatMeasure(entry.lehmer)}`;
}

/** Prints each verdict as it comes, so a list of any length takes little memory. */
export async function checkFile(path: string, json: boolean, signal: AbortSignal): Promise<number> {
  const list = new FormulaList();
  const counts = { all: 0, valid: 0, unreadable: 0 };
  try {
    for await (const formula of formulasIn(path, list)) {
      const entry = judge(formula);
      if (json) process.stdout.write(`${counts.all === 0 ? '[' : ','}\n  ${JSON.stringify(entry)}`);
      else print(describe(entry));
      if ('problem' in entry) tell(`tanpi: ${placeOf(entry)}: ${entry.problem}`);
      counts.all++;
      counts.valid += Number(entry.valid);
      counts.unreadable += Number('problem' in entry);
      await pause(signal);
    }
  } finally {
    if (json && counts.all > 0) print('\n]');
  }
  if (counts.all === 0) throw new InputError(`${quotePath(path)} holds no formula with an arctangent.`);
  for (const { line, text } of list.passedOver)
    tell(`Line ${line} holds no formula, and was passed over: ${quote(text)}`);
  const falseCount = counts.all - counts.valid - counts.unreadable;
  (json ? tell : print)(
    `${formatCount(counts.all)} ${counts.all === 1 ? 'formula' : 'formulas'}: ${formatCount(counts.valid)} valid, ` +
      `${formatCount(falseCount)} false${counts.unreadable > 0 ? `, ${formatCount(counts.unreadable)} unreadable` : ''}.`,
  );
  return counts.unreadable > 0 ? EXIT.badInput : falseCount > 0 ? EXIT.foundFalse : EXIT.done;
}
