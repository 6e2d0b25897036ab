/** Digits are held as ASCII bytes, hex in lower case. */
export type Base = 10 | 16;

export const ZERO = 0x30;

export const toAscii = (text: string): Uint8Array => new TextEncoder().encode(text);
export const fromAscii = (digits: Uint8Array): string => new TextDecoder().decode(digits);

export const valueOf = (digit: number): number => (digit <= 0x39 ? digit - ZERO : digit - 0x57);
export const digitOf = (value: number): number => (value < 10 ? value + ZERO : value + 0x57);

/** By character code: the least base in which it is a digit, in either case. */
export const DIGIT_BASES: Uint8Array = new Uint8Array(1 << 16)
  .fill(255)
  .fill(10, 0x30, 0x3a)
  .fill(16, 0x41, 0x47)
  .fill(16, 0x61, 0x67);
