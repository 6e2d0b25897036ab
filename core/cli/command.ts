import { InputError } from '../errors';
import { quote } from '../text';
import { write } from './output';

export const EXIT = { done: 0, foundFalse: 1, badInput: 2, failed: 3, interrupted: 130 } as const;

export interface Command {
  /** One line for `tanpi --help`. */
  readonly summary: string;
  /** Usage, options and examples. */
  readonly help: string;
  /** Returns the exit code. The signal aborts on Ctrl+C. */
  run(args: readonly string[], signal: AbortSignal): Promise<number>;
}

export const asksForHelp = (args: readonly string[]): boolean =>
  args.includes('--help') || args.includes('-h');

type OptionKinds = Readonly<Record<string, 'flag' | 'value' | 'values'>>;
type OptionValues<Kinds extends OptionKinds> = {
  [Name in keyof Kinds]: { flag: boolean; value: string | undefined; values: string[] }[Kinds[Name]];
};

/** Only `--name` is an option, so that `-5` and `-arctan(1/7) + …` reach the code that can explain them. */
export function readArguments<const Kinds extends OptionKinds>(
  args: readonly string[],
  kinds: Kinds,
): { options: OptionValues<Kinds>; positionals: string[] } {
  const options: Record<string, boolean | string | string[] | undefined> = {};
  for (const [name, kind] of Object.entries(kinds)) {
    options[name] = { flag: false, value: undefined, values: [] }[kind];
  }
  const positionals: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, name, inline] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) positionals.push(arg);
    else if (arg === '--') positionals.push(...rest.splice(0));
    else if (!Object.hasOwn(kinds, name)) throw new InputError(`Unknown option ${quote(`--${name}`)}.`);
    else if (kinds[name] === 'flag') {
      if (inline !== undefined) throw new InputError(`--${name} takes no value.`);
      options[name] = true;
    } else {
      const value = inline ?? (rest[0]?.startsWith('--') ? undefined : rest.shift());
      if (value === undefined || value === '') throw new InputError(`--${name} needs a value.`);
      const earlier = options[name];
      if (typeof earlier === 'string') throw new InputError(`--${name} is given twice.`);
      options[name] = Array.isArray(earlier) ? [...earlier, value] : value;
    }
  }
  return { options: options as OptionValues<Kinds>, positionals };
}

export function wholeNumber(name: string, text: string | undefined): number {
  if (text === undefined) throw new InputError(`--${name} is required.`);
  if (!/^\d+$/.test(text.trim()))
    throw new InputError(`--${name} must be a whole number, not ${quote(text)}.`);
  return Number(text);
}

/** Results go to standard output. */
export function print(line: string): void {
  write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Messages go to standard error. */
export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}

let quiet = false;

/** For `--quiet`. */
export function setQuiet(value: boolean): void {
  quiet = value;
}

export const isQuiet = (): boolean => quiet;

/** Progress and good news, which `--quiet` hides. */
export function inform(line: string): void {
  if (!quiet) tell(line);
}

/** For what is accepted but may not do what the user expects. */
export function warn(sentence: string): void {
  tell(`tanpi: Warning: ${sentence}`);
}

/** Columns padded to their widest cell; those in `rightAligned` hold numbers. */
export function printTable(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): void {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, i) =>
      rightAligned.includes(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]),
    );
    print(cells.join('  ').trimEnd());
  }
}
