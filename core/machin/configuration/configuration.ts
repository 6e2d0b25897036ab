import { InputError } from '../../errors';
import { DEFAULT_CONFIG, parseConfig } from './config-name';
import { excess, formatEstimate, toNumber } from '../proof/evaluate';
import { collectTerms, scaleTerms } from '../numbers/formula';
import { expand, expansionTerms } from '../generation/generate';
import { parseClaims, parseFormula } from '../notation/parse';
import { claimedMultiple, discrepancy } from '../proof/prove';
import { divide, multiply, negate, ONE, QUARTER, rational, reciprocal } from '../numbers/rational';
import type { Rational, Term } from '../numbers/term';

export interface TermSource {
  /** A name that `parseConfig` knows. With no formula either, the default configuration. */
  readonly config: string | null;
  readonly formula: string | null;
}

/** From further off than this, iteration (38) is not sure to converge. */
const MAX_OFFSET = 0.5;

const offsetFrom = (terms: readonly Term[], piMultiple: Rational): number =>
  Math.abs(toNumber(excess(terms, piMultiple, 64)));

function scaledToQuarterPi(terms: readonly Term[], piMultiple: Rational): Term[] {
  if (piMultiple.num === 0n) throw new InputError('The formula says nothing about π: it has no π in it.');
  return scaleTerms(terms, divide(QUARTER, piMultiple));
}

function userTerms(text: string): Term[] {
  const { terms: written, piMultiple } = parseFormula(text);
  const terms = scaledToQuarterPi(
    written,
    piMultiple ?? (offsetFrom(written, ONE) <= MAX_OFFSET ? ONE : QUARTER),
  );
  const offset = offsetFrom(terms, QUARTER);
  if (offset > MAX_OFFSET) {
    throw new InputError(
      `These terms are too far from π/4 for the iteration to converge: their sum is off by ` +
        `${offset.toPrecision(3)}, and the limit is ${MAX_OFFSET}.`,
    );
  }
  return terms;
}

/** The same sum with no argument above 1/2, where every series for the arctangent converges well. */
function withSmallArguments(terms: readonly Term[]): Term[] {
  const reduce = ({ coefficient, argument }: Term): Term[] => {
    const { num, den } = argument;
    if (2n * num <= den) return [{ coefficient, argument }];
    const [quarters, rest] = num > den ? [2n, reciprocal(argument)] : [1n, rational(den - num, den + num)];
    const share = multiply(coefficient, rational(quarters));
    // π/4 = arctan(1/2) + arctan(1/3)
    const quarterTurns = [2n, 3n].map((n) => ({ coefficient: share, argument: rational(1n, n) }));
    return [...quarterTurns, ...reduce({ coefficient: negate(coefficient), argument: rest })];
  };
  return collectTerms(terms.flatMap(reduce));
}

/** A configuration's terms as its formula has them, scaled to π/4. */
export function statedTerms({ config, formula }: TermSource): Term[] {
  if (formula !== null) return userTerms(formula);
  const choice = parseConfig(config ?? DEFAULT_CONFIG);
  return expansionTerms(choice.k, expand(choice).integers);
}

/** The terms whose sum is C, within 0.5 of π/4. Coefficients are signed and may be fractions; arguments are in (0, 1/2]. */
export function configurationTerms(source: TermSource): Term[] {
  return withSmallArguments(statedTerms(source));
}

/** A proven formula's terms as it has them, scaled to π/4. Null is Machin's, which is (17) for k = 3. */
export function provenTerms(formula: string | null): Term[] {
  if (formula === null) return statedTerms({ config: 'k=3,terms=2', formula });
  const proven = parseClaims(formula).map((claim) => {
    const terms = scaledToQuarterPi(claim.terms, claimedMultiple(claim));
    const error = discrepancy(terms, QUARTER);
    if (error === null) return terms;
    throw new InputError(
      `Only a true formula can be summed directly, and this one misses π/4 by ${formatEstimate(error)}.`,
    );
  });
  return proven[proven.length - 1];
}

/** Terms whose sum is proven to be π/4. Coefficients are signed and may be fractions; arguments are in (0, 1/2]. */
export function wholeFormulaTerms(formula: string | null): Term[] {
  return withSmallArguments(provenTerms(formula));
}
