// The walk's numbers for a reader. They are cut, never rounded, so every digit shown is right.
import type { Quantity } from '../../../electron/contract/walk';

const SIGNIFICANT = 7;
/** A number nearer to 1 than 10 to this power is written as 1 and the rest. */
const NEAREST_TO_ONE = -9;

interface Parts {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

function partsOf(quantity: Quantity): Parts {
  const [mantissa, exponent] = quantity.split('e');
  return {
    negative: mantissa.startsWith('-'),
    digits: mantissa.replace(/\D/g, ''),
    exponent: Number(exponent),
  };
}

export const isNegative = (quantity: Quantity): boolean => partsOf(quantity).negative;
const negated = (quantity: Quantity): Quantity => (isNegative(quantity) ? quantity.slice(1) : `-${quantity}`);

/** log₁₀ of its size. */
export function orderOf(quantity: Quantity): number {
  const [mantissa, exponent] = quantity.split('e');
  return Math.log10(Math.abs(Number(mantissa))) + Number(exponent);
}

/** As LaTeX. */
export function tex(quantity: Quantity, significant = SIGNIFICANT): string {
  const { negative, digits, exponent } = partsOf(quantity);
  const [sign, kept, more] = [negative ? '-' : '', digits.slice(0, significant), digits.length > significant];
  const point = (whole: string, rest: string): string =>
    `${sign}${whole}${rest && '.'}${rest}${more ? '{\\ldots}' : ''}`;
  if (exponent === 0) return point(kept[0], kept.slice(1));
  if (exponent < 0 && exponent >= -3) return point('0', '0'.repeat(-exponent - 1) + kept);
  return `${point(kept[0], kept.slice(1))}{\\times}10^{${exponent}}`;
}

/** As a term of a sum, with its sign. */
export const signedTex = (quantity: Quantity, significant?: number): string =>
  (isNegative(quantity) ? '' : '+') + tex(quantity, significant);

/** As an operand, in brackets where its sign or its parts would be misread. */
export const operand = (latex: string): string => (/^-|[^{][+-]/.test(latex) ? `(${latex})` : latex);

/** A tangent that is 1 − residual, with enough digits to show how it differs from 1. */
export function tangentTex(tangent: Quantity, residual: Quantity): string {
  const { exponent } = partsOf(residual);
  if (exponent < NEAREST_TO_ONE) return `{1${signedTex(negated(residual))}}`;
  return tex(tangent, Math.max(SIGNIFICANT, 5 - exponent));
}

export function superscript(power: number): string {
  return String(power).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻');
}

/** As text, rounded to three digits. */
export function rough(quantity: Quantity): string {
  const [mantissa, exponent] = quantity.split('e');
  const [rounded, carry] = Number(mantissa).toExponential(2).split('e');
  const power = Number(exponent) + Number(carry);
  const text = power >= -3 ? Number(quantity).toPrecision(3) : `${rounded} × 10${superscript(power)}`;
  return text.replace('-', '−');
}
