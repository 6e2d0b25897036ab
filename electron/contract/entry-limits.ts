// Apart from the schemas, which need zod: the page loads this file.

/** Without the two baselines that a comparison can have beside its lanes. */
export const MAX_LANES = 8;
export const MAX_SWEEP_RUNS = 50;
/** Fewer than the command's, since an entry holds every round and is written whole. */
export const MAX_ROUNDS = 20;
export const MAX_LANE_SETS = 100;
/** Changes of the lanes that can be undone. */
export const MAX_UNDO = 20;
export const MAX_NAME = 80;
