// The parts of core/compare and core/report that the page uses.
export * from '../../core/compare/charts';
export * from '../../core/compare/comparison';
export {
  BASELINE_COLOURS,
  type Lane as ComparedLane,
  type LaneFacts,
  METHOD_LABELS,
  SWEEP_COLOUR,
  type SweepAxis,
  type Trial,
} from '../../core/compare/lane';
export { FAIR_ROUNDS } from '../../core/compare/ranks';
export { hashOf, provenanceFacts, reportOf, WORDS } from '../../core/compare/report';
export type { Row } from '../../core/compare/rows';
export { existingChoices, sweepChoices } from '../../core/compare/sweep';
export { paperReport, paperVerdict } from '../../core/report/paper';
export { renderReport } from '../../core/report/render';
export { type Report, REPORT_FORMATS, type ReportFormat } from '../../core/report/report';
export { plural } from '../../core/report/wording';
