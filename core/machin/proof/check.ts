import { formatEstimate } from './evaluate';
import type { Formula } from '../numbers/formula';
import { lehmerMeasure } from './measure';
import { missingTerm } from './missing-term';
import { parseClaims } from '../notation/parse';
import { printFormula, printPiMultiple, printTerm } from '../notation/print';
import { claimedMultiple, discrepancy, exactPiMultiple } from './prove';
import { sizeInBits } from '../numbers/rational';
import type { FormulaCheck } from '../results';

/** A false formula longer than this gets its error alone: the gcds for the rest grow with the square. */
const EXPLAINED_BITS = 20_000;

function judge(formula: Formula): FormulaCheck {
  const { terms } = formula;
  const piMultiple = claimedMultiple(formula);
  const error = discrepancy(terms, piMultiple);
  const bits = terms.reduce((sum, term) => sum + sizeInBits(term.argument) + sizeInBits(term.coefficient), 0);
  const explain = error !== null && bits <= EXPLAINED_BITS;
  const exact = error === null ? piMultiple : explain ? exactPiMultiple(terms) : null;
  const missing = explain ? missingTerm(terms, piMultiple) : null;
  return {
    formula: printFormula({ terms, piMultiple }),
    valid: error === null,
    claim: printPiMultiple(piMultiple),
    equals: exact && printPiMultiple(exact),
    lehmer: lehmerMeasure(terms),
    error: error && formatEstimate(error),
    missingTerm: missing && printTerm(missing),
    slip: null,
  };
}

/** The verdict on the text's first false claim, or else on its last. */
export function checkClaims(text: string): { formula: Formula; check: FormulaCheck } {
  const judged = parseClaims(text).map((formula) => ({ formula, check: judge(formula) }));
  return judged.find(({ check }) => !check.valid) ?? judged[judged.length - 1];
}

/**
 * Proves or refutes a Machin-like formula, written as text, LaTeX, Mathematica or in the `16[5] - 4[239]` notation.
 * With no left side it is valid if it equals π/4 or π. Throws InputError for text that is no formula.
 */
export function checkFormula(text: string): FormulaCheck {
  return checkClaims(text).check;
}
