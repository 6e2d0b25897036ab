import { THRESHOLDS } from '../../core/arithmetic/thresholds';
import { createSharedState, createWorkspace } from '../../core/arithmetic/workspace';

export const createSpace = (plan) =>
  createWorkspace(createSharedState({ threads: 1, checked: true, ...plan }));

/** Every product of a test fits one transform, and every number the heap. */
export const space = createSpace({ stackBytes: 2 ** 25 });

/** As in a run of a billion digits: long products go in tiles, and long numbers stay outside the kernel's memory. */
export const TIGHT_PLAN = { stackBytes: 2 ** 18, heapBytes: 2 ** 16, maxNumberBytes: 2 ** 12, checked: true };
export const tightSpace = createSpace(TIGHT_PLAN);

export const SPACES = [
  ['roomy', space],
  ['tight', tightSpace],
];

/** With these thresholds a short run rounds its first steps to unit fractions, and sums its trees in many batches. */
export const AS_IN_LONG_RUNS = {
  unitFractionBits: 0,
  unitFractionRatio: 20,
  parallelBits: 0,
  shortPiecesBits: 0,
};

/** Runs `work` with other thresholds. */
export function withThresholds(changes, work) {
  const usual = { ...THRESHOLDS };
  Object.assign(THRESHOLDS, changes);
  try {
    return work();
  } finally {
    Object.assign(THRESHOLDS, usual);
  }
}
