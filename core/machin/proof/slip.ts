import { printFormula, printPiMultiple, printTerm } from '../notation/print';
import { collectTerms } from '../numbers/formula';
import { abs, log10 } from '../numbers/integer';
import { negate, rational, sizeInBits, ZERO } from '../numbers/rational';
import type { Rational, Term } from '../numbers/term';
import type { Slip } from '../results';
import { type Estimate, excess, isNonzero, isSharp, log10Of } from './evaluate';
import { isTrue } from './prove';

/** Numbers longer than this are not tried digit by digit. */
const MOST_DIGITS = 300;

type Kind = Slip['kind'];

function* digitSlips(n: bigint): Generator<[Kind, bigint]> {
  const digits = String(n);
  if (digits.length > MOST_DIGITS) return;
  const tries: [Kind, string][] = [];
  for (let at = 0; at <= digits.length; at++) {
    const [before, after] = [digits.slice(0, at), digits.slice(at + 1)];
    if (at < digits.length) tries.push(['added digit', before + after]);
    for (const digit of '0123456789') {
      if (at < digits.length && digit !== digits[at]) tries.push(['changed digit', before + digit + after]);
      if (digit !== digits[at]) tries.push(['lost digit', before + digit + digits.slice(at)]);
    }
  }
  for (const [kind, text] of tries) if (/^[1-9]/.test(text)) yield [kind, BigInt(text)];
}

/** What a fraction may have been before one slip of a digit, not in lowest terms. */
function* fractionSlips({ num, den }: Rational, hasDenominator = den > 1n): Generator<[Kind, Rational]> {
  const sign = num < 0n ? -1n : 1n;
  for (const [kind, n] of digitSlips(abs(num))) yield [kind, { num: sign * n, den }];
  if (hasDenominator) for (const [kind, n] of digitSlips(den)) yield [kind, { num, den: n }];
}

const log10Ratio = ({ num, den }: Rational): number => log10(num) - log10(den);

function log10Arctan(x: Rational): number {
  const size = log10Ratio(x);
  return size < -8 ? size : Math.log10(Math.atan(10 ** size));
}

/** The terms one slip away from this one that move the sum by about 10^size. */
function* termSlips({ coefficient, argument, typed }: Term, size: number): Generator<[Kind, Term]> {
  const fits = (change: number): boolean => Math.abs(change - size) < 1e-6;
  const [ofCoefficient, ofAngle] = [log10Ratio(coefficient), log10Arctan(argument)];
  if (fits(ofCoefficient + ofAngle + Math.log10(2)))
    yield ['sign', { coefficient: negate(coefficient), argument }];
  // A changed coefficient moves by 1/den² or more, to a factor of 100; an angle by 1/(num² + den²).
  if (size > ofAngle - 2 * log10(coefficient.den) - 2) {
    for (const [kind, c] of fractionSlips(coefficient)) {
      const change = { num: c.num * coefficient.den - coefficient.num * c.den, den: c.den * coefficient.den };
      if (fits(log10Ratio(change) + ofAngle)) yield [kind, { coefficient: rational(c.num, c.den), argument }];
    }
  }
  const { num, den } = typed ?? argument;
  if (size < ofCoefficient - log10(num * num + den * den) - 2) return;
  for (const [kind, x] of fractionSlips({ num, den }, true)) {
    // The tangent of the difference of the angles, by (42).
    const turn = { num: x.num * den - num * x.den, den: x.den * den + x.num * num };
    if (fits(ofCoefficient + log10Arctan(turn)))
      yield [kind, { coefficient, argument: rational(x.num, x.den) }];
  }
}

/** Slips of the pen in the order in which they are offered, where more than one would do. */
const KINDS: readonly Kind[] = ['sign', 'changed digit', 'lost digit', 'added digit'];

/** One changed sign, or one changed, lost or added digit, that makes a false formula true. It is proven. */
export function findSlip(terms: readonly Term[], claim: Rational, error: Estimate): Slip | null {
  if (!isSharp(error)) return null;
  const size = log10Of(error);
  const bits = 2 * Math.max(0, ...terms.map(({ argument }) => Math.min(2000, sizeInBits(argument)))) + 96;
  let fine: Estimate | undefined;
  const closesTheGap = (written: Term, meant: Term): boolean => {
    fine ??= excess(terms, claim, bits);
    const change = excess([meant, { ...written, coefficient: negate(written.coefficient) }], ZERO, bits);
    return !isNonzero({ value: fine.value + change.value, error: fine.error + change.error, bits });
  };
  const slips: Slip[] = [];
  for (const [index, written] of terms.entries()) {
    for (const [kind, meant] of termSlips(written, size)) {
      if (!closesTheGap(written, meant)) continue;
      const mended = collectTerms(terms.map((term, j) => (j === index ? meant : term)));
      if (!isTrue(mended, claim)) continue;
      const formula = printFormula({ terms: mended, piMultiple: claim });
      slips.push({
        kind,
        written: printTerm({ ...written, argument: written.typed ?? written.argument }),
        meant: printTerm(meant),
        formula,
      });
      break;
    }
    if (slips.length >= KINDS.length) break;
  }
  return slips.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))[0] ?? null;
}

/** Where the sum is another multiple of π than the claim, and one slip away from it. */
export function findClaimSlip(terms: readonly Term[], claim: Rational, exact: Rational): Slip | null {
  const tries: [Kind, Rational][] = [['sign', negate(claim)], ...fractionSlips(claim)];
  const [kind] = tries.find(([, { num, den }]) => num * exact.den === exact.num * den) ?? [];
  if (kind === undefined) return null;
  const formula = printFormula({ terms, piMultiple: exact });
  return { kind, written: printPiMultiple(claim), meant: printPiMultiple(exact), formula };
}
