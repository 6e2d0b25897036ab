// A JavaScript caller has no compiler to check its arguments.
import { fileURLToPath } from 'node:url';
import { InputError } from '../errors';
import { quote } from '../text';

export type Kind = 'number' | 'string' | 'boolean' | 'function' | 'path' | 'signal' | 'array';

const WANTED: Readonly<Record<Kind, string>> = {
  number: 'a number',
  string: 'a string',
  boolean: 'true or false',
  function: 'a function',
  path: 'a path',
  signal: 'an AbortSignal',
  array: 'an array',
};

function described(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'bigint') return 'a BigInt';
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function warn(sentence: string): void {
  process.emitWarning(sentence, 'TanPiWarning');
}

function pathOf(value: unknown): string | null {
  let path = Buffer.isBuffer(value) ? value.toString() : value;
  if (value instanceof URL) {
    try {
      path = fileURLToPath(value);
    } catch {
      return null;
    }
  }
  return typeof path === 'string' && path !== '' && !path.includes('\0') ? path : null;
}

function isSignal(value: unknown): boolean {
  const { throwIfAborted, addEventListener, removeEventListener } = Object(value) as AbortSignal;
  return [throwIfAborted, addEventListener, removeEventListener].every(
    (method) => typeof method === 'function',
  );
}

/** The value as its kind, or an InputError. A flag of another type counts by its truth, with a warning. */
export function readArgument<Value>(name: string, value: Value, kind: Kind): Value {
  if (typeof value === kind || (kind === 'signal' && isSignal(value))) return value;
  if (kind === 'array' && Array.isArray(value)) return value;
  if (kind === 'path' && pathOf(value) !== null) return pathOf(value) as Value;
  const fault = `${name} must be ${WANTED[kind]}, not ${described(value)}.`;
  if (kind !== 'boolean') throw new InputError(fault);
  warn(`${fault} It counts as ${Boolean(value)}.`);
  return Boolean(value) as Value;
}

/** The options that `kinds` names. Null counts as not given, and any other option gets a warning. */
export function readOptions<Options extends object>(
  caller: string,
  given: Options | undefined,
  kinds: Readonly<Record<keyof Options, Kind>>,
  required: readonly (keyof Options & string)[] = [],
): Options {
  const options: unknown = given ?? {};
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new InputError(`${caller} takes an object of options, not ${described(options)}.`);
  }
  const values = options as Record<string, unknown>;
  const isGiven = (name: string): boolean => values[name] !== undefined && values[name] !== null;
  for (const name of required)
    if (!isGiven(name)) throw new InputError(`${caller} needs the option ${name}.`);
  for (const name of Object.keys(values).filter((name) => isGiven(name) && !Object.hasOwn(kinds, name))) {
    warn(`The option ${quote(name)} has no effect. ${caller} takes ${Object.keys(kinds).join(', ')}.`);
  }
  const read = Object.entries<Kind>(kinds)
    .filter(([name]) => isGiven(name))
    .map(([name, kind]) => [name, readArgument(`The option ${name}`, values[name], kind)]);
  return Object.fromEntries(read) as Options;
}
