import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { formatBytes, quote } from '../../text';
import { collectTerms, type Formula, formulaBits, scaleTerms } from '../numbers/formula';
import { readNumber, readSides } from './grammar';
import { type Quantity, refuseLongNumbers } from './quantity';
import { multiply, negate, ONE, rational, subtract } from '../numbers/rational';
import type { Rational } from '../numbers/term';
import { unwrap } from './wrapping';

function refuseLongFormula(text: string): void {
  const { formulaBytes } = LIMITS;
  // A UTF-16 unit is at most three bytes.
  if (3 * text.length <= formulaBytes) return;
  if (text.length <= formulaBytes && new TextEncoder().encode(text).length <= formulaBytes) return;
  throw new InputError(`That is past the limit of ${formatBytes(formulaBytes)} for a formula.`);
}

/** With no other side to move it to, π stays in the sum as 4 arctan 1. */
function bareSum({ pi, terms }: Quantity): Formula {
  const piTerm = { coefficient: multiply(pi, rational(4n)), argument: ONE };
  return { terms: collectTerms([piTerm, ...terms]), piMultiple: null };
}

/** π on the left, with a positive multiple, and the arctangents on the right. */
function equation(left: Quantity, right: Quantity): Formula {
  const piMultiple = subtract(left.pi, right.pi);
  if (piMultiple.num < 0n || (piMultiple.num === 0n && right.terms.length === 0 && left.terms.length > 0)) {
    return equation(right, left);
  }
  return { terms: collectTerms([...right.terms, ...scaleTerms(left.terms, negate(ONE))]), piMultiple };
}

/** All that the text claims: `a = b = c` is a = b and a = c, or each against the side that is π alone. */
export function parseClaims(text: string): Formula[] {
  refuseLongFormula(text);
  if (text.trim() === '') throw new InputError('The formula is empty.');
  const sides = readSides(unwrap(text));
  const claims = sides.length === 1 ? [bareSum(sides[0])] : links(sides);
  refuseLongNumbers(claims.reduce((sum, claim) => sum + formulaBits(claim), 0));
  return claims;
}

function links(sides: readonly Quantity[]): Formula[] {
  const anchor = Math.max(
    0,
    sides.findIndex((side) => side.terms.length === 0),
  );
  return sides.filter((_, index) => index !== anchor).map((side) => equation(sides[anchor], side));
}

/** The formula that the text states; of a chain of equations, the last. */
export function parseFormula(text: string): Formula {
  const claims = parseClaims(text);
  return claims[claims.length - 1];
}

/** A rational number as a formula may hold it: `1/239`, `0.1`, `2^26`. `name` begins the refusal. */
export function parseNumber(text: string, name: string): Rational {
  try {
    refuseLongFormula(text);
    return readNumber(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name} must be a number such as 28, 0.1 or 1/239, not ${quote(text)}.`);
  }
}
