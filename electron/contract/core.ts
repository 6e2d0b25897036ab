// The pure parts of the core that the page uses.
export type { DigitFormat } from '../../core/digits/formats';
export { InputError, messageOf } from '../../core/errors';
export { LIMITS } from '../../core/limits';
export {
  checkConfigChoice,
  configName,
  parseConfig,
  PRESETS,
} from '../../core/machin/configuration/config-name';
export { PHASE_LABELS, PHASES, type Phase } from '../../core/progress';
export { CHECK_LABELS, type Check, type CheckName, type Preview, type Step } from '../../core/run/events';
export { csvLine, type CsvCell } from '../../core/run/files/csv';
export type { LogFormat } from '../../core/run/files/log-formats';
export { parseDecimals } from '../../core/run/parse-count';
export { checkDecimals, isBaseline, type Method } from '../../core/run/spec';
export { formatBytes, formatCount, formatSeconds, roughSeconds } from '../../core/text';
