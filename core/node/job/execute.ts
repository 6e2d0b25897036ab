// This file does a whole job on the leading thread: the method, the conversion to digits, and the checks.
import { type Ball, midpoint, upperBound, widen } from '../../arithmetic/ball';
import { multiply } from '../../arithmetic/ball-product';
import { certainDigits, digitsWithin } from '../../arithmetic/radix';
import { subtract } from '../../arithmetic/ball-sum';
import type { Workspace } from '../../arithmetic/workspace';
import { checkByBbp } from '../../digits/checks/bbp';
import { checkConversion } from '../../digits/checks/conversion';
import type { Outcome } from '../../digits/checks/outcome';
import { RunError } from '../../errors';
import { approximatePi, type Pi, type Recipe } from '../../methods/approximate';
import { chudnovskyFactors } from '../../methods/chudnovsky';
import { type Ledger, section, subrange } from '../../series/ledger';
import { formatCount } from '../../text';
import { checkShares, stageShares } from '../../methods/job/estimate';
import type { CheckName } from '../../methods/job/events';
import type { Reporter } from './reporter';
import type { JobSpec } from '../../methods/job/spec';

export interface Job {
  readonly spec: JobSpec;
  readonly recipe: Recipe;
  readonly alsoHex: boolean;
}

export interface JobDigits {
  readonly digits: Uint8Array;
  readonly hexDigits: Uint8Array | null;
}

/** Only a run of about so many zeros or nines after the last digit makes a second try needed. */
const GUARD_DIGITS = 24;
const MOST_GUARD_DIGITS = 2000;

/** The digits hold for all of `claim`, so they are Chudnovsky's too if its ball lies inside. */
export function checkByChudnovsky(
  space: Workspace,
  claim: Ball,
  bits: number,
  { base, decimals }: JobSpec,
  ledger: Ledger,
): Outcome {
  const distance = upperBound(
    subtract(space, midpoint(claim), multiply(space, ...chudnovskyFactors(space, bits, ledger), bits)),
  );
  return distance <= claim.radius
    ? { passed: true, detail: `Chudnovsky’s series gives the same ${formatCount(decimals)} digits.` }
    : {
        passed: false,
        detail: `Chudnovsky’s series differs from about digit ${formatCount(digitsWithin(distance, base) + 1)} on.`,
      };
}

function verify(
  space: Workspace,
  { spec }: Job,
  pi: Pi,
  { digits, hexDigits }: JobDigits,
  bits: number,
  reporter: Reporter,
  ledger: Ledger,
): void {
  reporter.phase('verification');
  const run = (name: CheckName, check: () => Outcome): void => {
    const started = performance.now();
    reporter.check({ name, ...space.arena.scope(check), seconds: (performance.now() - started) / 1000 });
  };
  const [afterChudnovsky, afterBbp] = checkShares(spec);
  if (spec.method !== 'chudnovsky') {
    run('chudnovsky', () =>
      checkByChudnovsky(space, pi.value, bits, spec, section(ledger, 'chudnovsky', 0, afterChudnovsky)),
    );
  }
  run('bbp', () =>
    checkByBbp(
      space,
      pi.value,
      spec.decimals * Math.log2(spec.base),
      section(ledger, 'bbp', afterChudnovsky, afterBbp),
    ),
  );
  run('conversion', () => {
    const hex = hexDigits && space.arena.scope(() => checkConversion(space, pi.value, [], hexDigits, 16));
    return hex?.passed === false ? hex : checkConversion(space, pi.value, pi.factors, digits, spec.base);
  });
}

/** Returns the digits. The outcome of each check goes to the reporter. */
export function execute(
  space: Workspace,
  job: Job,
  reporter: Reporter,
  ledger: Ledger,
  guardDigits = GUARD_DIGITS,
): JobDigits {
  const { decimals, base, verify: verifying } = job.spec;
  const claimedBits = Math.ceil((decimals + guardDigits) * Math.log2(base));
  // The extra bits cover the rounding of all steps, which loses a few bits for each level of a tree.
  const bits = claimedBits + 40 + guardDigits;
  const shares = stageShares(job.spec);
  const { value, factors } = approximatePi(
    space,
    job.recipe,
    bits,
    reporter,
    section(ledger, `pi-${bits}`, 0, shares.method),
  );
  reporter.approximation({ step: 1, terms: 0, error: value.radius, value: () => value });

  reporter.phase('output');
  const claim = widen(value, -claimedBits);
  const certain = certainDigits(
    space,
    claim,
    decimals + guardDigits,
    base,
    subrange(ledger, shares.method, shares.method + shares.output).progress,
  );
  if (certain.length < decimals) {
    if (guardDigits > MOST_GUARD_DIGITS)
      throw new RunError('The error bound does not settle the last digit.');
    return execute(space, job, reporter, ledger, 4 * guardDigits);
  }
  reporter.endWork();
  const hexCount = Math.ceil((decimals * Math.log2(10)) / 4);
  const hexDigits =
    job.alsoHex && base === 10 ? certainDigits(space, claim, hexCount + 16, 16).subarray(0, hexCount) : null;
  const result = { digits: certain.subarray(0, decimals), hexDigits };
  const rest = section(ledger, `checks-${bits}`, shares.method + shares.output, 1);
  rest.progress(0);
  if (verifying) verify(space, job, { value: claim, factors }, result, bits, reporter, rest);
  ledger.progress(1);
  reporter.flush();
  return result;
}
