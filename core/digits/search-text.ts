import { InputError } from '../errors';
import { quote } from '../text';
import type { Base } from './alphabet';

export const LONGEST_SEARCH = 1000;

/** The digits to look for in what a user typed. A date's or a telephone number's punctuation is dropped. */
export function parseSearch(text: string, base: Base): string {
  const digits = text.replace(/[\s,./:_()…–-]/g, '').toLowerCase();
  const stray = (base === 10 ? /\D/u : /[^\da-f]/u).exec(digits);
  if (stray) throw new InputError(`${quote(stray[0])} is not a ${base === 10 ? 'decimal' : 'hex'} digit.`);
  if (digits === '') throw new InputError('Type some digits to look for, such as a birthday.');
  if (digits.length > LONGEST_SEARCH)
    throw new InputError(`A search takes at most ${LONGEST_SEARCH} digits.`);
  return digits;
}

/** For a search such as "3.14159", which means π's start: its digits after the point. */
export function fractionSought(text: string): string | null {
  return /^3[.,]([\da-f]+)(?:…|\.{3})?$/.exec(text.replace(/\s/g, '').toLowerCase())?.[1] ?? null;
}
