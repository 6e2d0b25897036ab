import { InputError } from '../errors';
import { LIMITS } from '../limits';
import { checkClaims } from '../machin/proof/check';
import { expansionTerms } from '../machin/generation/generate';
import { generateFormula } from '../machin/generation/generated-formula';
import { type Notation, NOTATIONS, printFormula } from '../machin/notation/print';
import { claimedMultiple } from '../machin/proof/prove';
import { QUARTER } from '../machin/numbers/rational';
import { formatMeasure, verdictOf } from '../machin/proof/verdict';
import { formatCount, quote } from '../text';
import { type Command, EXIT, print, printJson, readArguments, wholeNumber } from './command';
import { checkFile } from './formula-file';

function notationNamed(name = 'text'): Notation {
  const notation = NOTATIONS.find((known) => known === name.toLowerCase());
  if (notation) return notation;
  throw new InputError(`Unknown notation ${quote(name)}. Use ${NOTATIONS.join(', ')}.`);
}

async function check(args: readonly string[], signal: AbortSignal): Promise<number> {
  const { options, positionals } = readArguments(args, { file: 'value', notation: 'value', json: 'flag' });
  if (options.file !== undefined) {
    if (positionals.length > 0) throw new InputError('Give a formula or --file, not both.');
    if (options.notation) throw new InputError('--notation is for one formula, not for a file.');
    return checkFile(options.file, options.json, signal);
  }
  if (positionals.length === 0) throw new InputError('Give a formula in quotes, or --file FILE.');
  const notation = notationNamed(options.notation);
  const { formula, check } = checkClaims(positionals.join(' '));
  const printed = printFormula({ ...formula, piMultiple: claimedMultiple(formula) }, notation);
  if (options.json) printJson([{ ...check, formula: printed }]);
  else
    print(
      `${printed}\n${check.valid ? 'Valid' : 'False'}. ${verdictOf(check)}\nLehmer’s measure: ${formatMeasure(check.lehmer)}`,
    );
  return check.valid ? EXIT.done : EXIT.foundFalse;
}

function generate(args: readonly string[]): number {
  const { options, positionals } = readArguments(args, {
    k: 'value',
    terms: 'value',
    notation: 'value',
    json: 'flag',
  });
  if (positionals.length > 0) throw new InputError(`Unexpected argument ${quote(positionals[0])}.`);
  const notation = notationNamed(options.notation);
  const result = generateFormula({
    k: wholeNumber('k', options.k),
    terms: wholeNumber('terms', options.terms),
  });
  const terms = expansionTerms(result.k, result.arguments.map(BigInt));
  const formula = printFormula({ terms, piMultiple: QUARTER }, notation, result.complete);
  if (options.json) printJson({ ...result, formula });
  else {
    print(formula);
    print(
      result.complete
        ? `The formula ends here, after ${terms.length} terms: their sum is exactly π/4.`
        : `The formula goes on. As a configuration, expect ${result.digitsPerTerm?.toFixed(1)} digits of π a tangent term.`,
    );
    print(`Lehmer’s measure: ${formatMeasure(result.lehmer)}`);
  }
  return EXIT.done;
}

export const command: Command = {
  summary: 'Prove a Machin-like formula, or generate the paper’s formula (17)',
  help: `Usage: tanpi formula check (TEXT | --file FILE) [--json]
       tanpi formula generate --k K --terms T [--json]

check proves or refutes a formula, exactly. It reads plain text, LaTeX, Mathematica and 16[5] - 4[239]. With a
left side a formula is valid if it equals that; with none, if it equals π/4 or π. A file has one formula a line,
and may have names, other columns, a title and # comments. Exits with 1 if a formula is false, and with 2 if one
cannot be read.

generate gives the first T terms of formula (17), or all of them where it ends sooner.

Options:
  --file FILE   check each line of FILE
  --k K         ${LIMITS.minK} to ${formatCount(LIMITS.maxK)}
  --terms T     1 to ${LIMITS.terms}, while no term passes ${formatCount(LIMITS.termDigits)} digits
  --notation N  print the formula as text (the default), latex or mathematica
  --json        check: [{ formula, valid, claim, equals, lehmer, error, missingTerm }]
                generate: { k, arguments, complete, formula, lehmer, digitsPerTerm }

Examples:
  tanpi formula check "4 arctan(1/5) - arctan(1/239)"
  tanpi formula check "pi = 48[18] + 32[57] - 20[239]" --notation latex
  tanpi formula check --file formulas.txt --json
  tanpi formula generate --k 27 --terms 3`,

  async run([action, ...args], signal) {
    if (action === 'check') return check(args, signal);
    if (action === 'generate') return generate(args);
    throw new InputError(`After "formula" comes check or generate${action ? `, not ${quote(action)}` : ''}.`);
  },
};
