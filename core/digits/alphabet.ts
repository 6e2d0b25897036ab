/** Digits are held as ASCII bytes, hex in lower case. */
export type Base = 10 | 16;

export const ZERO = 0x30;

export const toAscii = (text: string): Uint8Array => new TextEncoder().encode(text);
export const fromAscii = (digits: Uint8Array): string => new TextDecoder().decode(digits);

export const valueOf = (digit: number): number => (digit <= 0x39 ? digit - ZERO : digit - 0x57);
export const digitOf = (value: number): number => (value < 10 ? value + ZERO : value + 0x57);

/** In either case. */
export const isDigit = (code: number, base: Base): boolean =>
  (code >= 0x30 && code <= 0x39) || (base === 16 && (code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);
