// The library. All that is exported here is kept for good.
export { InputError, RunError } from './errors';
export { checkFormula, generateFormula } from './library/formulas';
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
export { verifyFile } from './library/verify';
export type { VerifyOptions } from './run/verify-file';
export { compute } from './library/compute';
export type {
  ComputeOptions,
  ComputeProgress,
  ComputeResult,
  ComputeToFileOptions,
  ComputeToFileResult,
} from './library/compute';
export { compare, sweep } from './library/compare';
export type { CompareOptions, SweepOptions } from './library/compare';
export type { ComparedRun, CompareProgress, CompareResult, SweepRange } from './compare/api';
export { checkPaper, converge, type ConvergeOptions, type ConvergeResult } from './library/paper';
export type { PaperCheck, Replay } from './paper/results';
export { searchFormulas, solveFormula } from './library/hunt';
export type { FoundFormula } from './machin/search/found';
export type { SearchProgress, SearchResult } from './machin/search/report';
export type { Solution, SolveOptions } from './machin/search/solve';
export type { SearchOptions } from './run/search/search-formulas';
export { convertDigits, digitStatistics, findDigits, readDigits } from './library/digits';
export type { DigitFileOptions, ReadDigitsOptions } from './library/digits';
export type { Converted, ConvertOptions } from './run/convert-digits';
export type { DigitStatistics } from './run/digit-tools';
