// The library. All that is exported here is kept for good.
export { InputError, RunError } from './errors';
export { checkFormula, generateFormula } from './library/formulas';
export { checkFormulaList, type FormulaListOptions } from './library/formula-list';
export type {
  CheckedList,
  FormulaCheck,
  GeneratedFormula,
  ListEntry,
  ListSummary,
  Slip,
} from './formula/results';
export type { CheckedValue, FileVerdict } from './digits/verdict';
export { verifyFile } from './library/verify';
export type { VerifyOptions } from './library/verify';
export { compute } from './library/compute';
export type {
  ComputeOptions,
  ComputeProgress,
  ComputeResult,
  ComputeToFileOptions,
  ComputeToFileResult,
} from './library/compute';
export { compare, scale, sweep } from './library/compare';
export type { CompareOptions, ScaleOptions, SweepOptions } from './library/compare';
export type { ComparedRun, CompareProgress, CompareResult, SweepRange } from './compare/api';
export { checkPaper, converge, type ConvergeOptions, type ConvergeResult } from './library/paper';
export type { ClaimVerdict, EvidenceTable, PaperCheck, PaperClaim, Replay } from './paper/results';
export { searchFormulas, solveFormula } from './library/hunt';
export type { FoundFormula } from './formula/search/found';
export type { SearchProgress, SearchResult } from './formula/search/report';
export type { Solution, SolveOptions } from './formula/search/solve';
export type { SolveProgress } from './formula/search/solve-progress';
export type { SearchOptions } from './node/search/search-formulas';
export { convertDigits, digitStatistics, findDate, findDigits, readDigits } from './library/digits';
export type { ConvertOptions, DigitFileOptions, ReadDigitsOptions } from './library/digits';
export type { Converted } from './node/digit-tools/convert-digits';
export type { DateMatch, DigitStatistics } from './node/digit-tools/inspect-digits';
export { extractDigits } from './library/extract';
export type { ExtractProgress } from './digits/extract/progress';
export type { ExtractOptions, ExtractResult } from './node/extract/extract-digits';
