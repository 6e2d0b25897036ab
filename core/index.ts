// The library. All that is exported here is kept for good.
export { InputError, RunError } from './errors';
export { checkFormula } from './machin/proof/check';
export { generateFormula } from './machin/generation/generated-formula';
export { checkFormulaList } from './machin/list/check-list';
export type {
  CheckedList,
  FormulaCheck,
  GeneratedFormula,
  ListEntry,
  ListSummary,
  Slip,
} from './machin/results';
export type { FileVerdict } from './digits/judge';
export { verifyFile, type VerifyOptions } from './run/verify-file';
export { compute } from './run/compute';
export type { ComputeOptions, ComputeProgress, ComputeResult } from './run/compute';
