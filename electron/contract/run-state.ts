// What the page and the main process both need to know of runs. No zod here: the page loads this file.
import { makeSpec, type JobSpec } from '../../core/run/spec';
import type { Entry, LaneTerms, Plan, Run, RunUpdate } from './entry';

export const MAX_LANES = 8;
export const MAX_SWEEP_RUNS = 50;
export const MAX_NAME = 80;

export const isActive = ({ status }: Run): boolean => status === 'queued' || status === 'running';
export const isPaused = ({ status }: Run): boolean => status === 'paused';

export function withUpdate(run: Run, { firstStep = 0, steps, ...changes }: RunUpdate): Run {
  delete changes.preview;
  return { ...run, ...changes, steps: steps ? [...run.steps.slice(0, firstStep), ...steps] : run.steps };
}

/** Only the tangent method has a stepwise evaluation: the others run as they always do. */
export function specOf({ decimals, stepwise, verify }: Omit<Plan, 'lanes'>, lane: LaneTerms): JobSpec {
  const { method, config, formula } = lane;
  return makeSpec({ decimals, verify, method, config, formula, stepwise: stepwise && method === 'tangent' });
}

export function planOf({ sweep, runs, decimals, stepwise, together, verify }: Entry): Plan {
  return { sweep, lanes: runs.map(({ lane }) => lane), decimals, stepwise, together, verify };
}

export function keptBytes({ runs }: Entry): number {
  return runs.reduce((sum, { kept }) => sum + (kept?.place === 'disk' ? kept.bytes : 0), 0);
}
