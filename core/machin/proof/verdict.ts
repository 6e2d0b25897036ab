import type { FormulaCheck } from '../results';

/** To six digits, as the paper gives it. */
export function formatMeasure(lehmer: number | null): string {
  return lehmer === null ? 'infinite' : lehmer.toPrecision(6);
}

/** What a check found, in a sentence or two. */
export function verdictOf({ valid, claim, equals, error, missingTerm }: FormulaCheck): string {
  if (valid) return `The sum is proven to equal ${claim} exactly.`;
  const miss = error?.startsWith('<')
    ? `differs from ${claim}, by less than ${error.slice(1)}`
    : `is ${error?.replace(/^-/, '')} ${error?.startsWith('-') ? 'below' : 'above'} ${claim}`;
  return (
    `The sum ${miss}${equals === null ? '' : `: it equals ${equals}`}.` +
    (missingTerm === null ? '' : ` One more term makes it true: ${missingTerm}`)
  );
}
