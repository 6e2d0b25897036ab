// The pure parts of the core that the Formulas view uses to hunt.
export { describeSummary } from '../../core/machin/proof/verdict';
export type { ListEntry, ListSummary } from '../../core/machin/results';
export { checkBounds, type SearchSpace } from '../../core/machin/search/bounds';
export type { FoundFormula } from '../../core/machin/search/found';
export { DEFAULT_BEST } from '../../core/machin/search/limits';
export {
  concludeSearch,
  describeEstimate,
  describeProgress,
  type SearchProgress,
  type SearchResult,
} from '../../core/machin/search/report';
export { parseBound, parsePrimes } from '../../core/run/search/read-bounds';

/** What the Check panel holds at first. */
export const FIRST_FORMULA = { text: 'π/4 = 4 arctan(1/5) - arctan(1/239)', name: 'Machin (1)' };
