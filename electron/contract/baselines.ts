// The two baselines that run beside a comparison's lanes. They get rows and reference lines, but no cards.
import { BASELINE_COLOURS, METHOD_LABELS } from '../../core/compare/lane';
import type { Lane } from './entry';

/** Their ids are fixed, and tell them from a baseline that the user added as a lane. */
const BASELINE_LANES: readonly Lane[] = (['chudnovsky', 'machin'] as const).map((method, index) => ({
  id: `00000000-0000-4000-8000-0000000000b${index}`,
  name: METHOD_LABELS[method],
  colour: BASELINE_COLOURS[method],
  method,
  config: null,
  formula: null,
  seed: null,
}));

export const isSideBaseline = (lane: Lane): boolean => BASELINE_LANES.some(({ id }) => id === lane.id);

/** Those that are not among `lanes` already. */
export function baselinesBeside(lanes: readonly Lane[]): Lane[] {
  return BASELINE_LANES.filter(
    ({ method }) => !lanes.some((lane) => lane.method === method && !lane.formula),
  );
}
