// The pure parts of the core that the Digits view uses.
export type { Base } from '../../core/digits/alphabet';
export { describeVerdict, digitCount } from '../../core/digits/describe-verdict';
export type { FileVerdict } from '../../core/digits/judge';
export { fractionSought, parseSearch } from '../../core/digits/search-text';
export { describeUniformity, uniformity } from '../../core/digits/statistics';

export const MOST_COPIED_DIGITS = 10_000_000;
export const MOST_PASTED_CHARACTERS = 20_000_000;
