// When one lane counts as faster than another, and the ranks that follow. docs/comparing.md states the rule.

export interface Timed {
  /** Lanes with the same work are never told apart. Null if it is not known. */
  readonly work: string | null;
  readonly sharedCores: boolean;
  /** One of each for each round. */
  readonly seconds: readonly number[];
  readonly cpuSeconds: readonly number[];
}

export interface Spread {
  readonly median: number;
  readonly min: number;
  readonly max: number;
}

export interface Rule {
  /** What the geometric mean of the gaps in wall time and in processor time must reach. */
  readonly gap: number;
  /** Both gaps must reach this too, where there are no rounds to show the noise. */
  readonly eachGap: number | null;
  /** Added to the faster lane's time: compiling and collecting garbage vary by about this much. */
  readonly slackSeconds: number;
}

/** What "a fair timing" means: so many rounds, one lane at a time. */
export const FAIR_ROUNDS = 5;

/**
 * On two busy cores, single runs of the same work were seen to differ by 1.9 times in wall time, but by no more
 * than 1.3 in processor time. Rounds show that noise for themselves, so the margin can shrink as they grow.
 */
export function ruleFor(rounds: number, sharedCores: boolean): Rule {
  if (rounds < 2 || sharedCores) return { gap: 1.5, eachGap: 1.2, slackSeconds: 0.05 };
  return { gap: rounds < 3 ? 1.3 : rounds < FAIR_ROUNDS ? 1.15 : 1.05, eachGap: null, slackSeconds: 0.02 };
}

const ascending = (values: readonly number[]): number[] => [...values].sort((a, b) => a - b);

export function spreadOf(values: readonly number[]): Spread {
  const sorted = ascending(values);
  const last = sorted.length - 1;
  return { median: (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2, min: sorted[0], max: sorted[last] };
}

/** Noise only ever adds time. Without this allowance, each further round would be one more chance to tie. */
function slowestKept(values: readonly number[]): number {
  return ascending(values)[values.length - 1 - Math.floor(values.length / FAIR_ROUNDS)];
}

export function isClearlyFaster(fast: Timed, slow: Timed): boolean {
  if (fast.work !== null && fast.work === slow.work) return false;
  const rounds = Math.min(fast.seconds.length, slow.seconds.length);
  const { gap, eachGap, slackSeconds } = ruleFor(rounds, fast.sharedCores || slow.sharedCores);
  const [wall, cpu] = (['seconds', 'cpuSeconds'] as const).map(
    (measure) => Math.min(...slow[measure]) / (slowestKept(fast[measure]) + slackSeconds),
  );
  return wall > 1 && Math.sqrt(wall * cpu) >= gap && Math.min(wall, cpu) >= (eachGap ?? 0);
}

/**
 * Each lane's rank, as in 1, 1, 3. A rank ends only where every lane before it is clearly faster than every lane
 * after, so that lanes which cannot be told apart always share one.
 */
export function ranksOf(lanes: readonly Timed[]): number[] {
  const medians = lanes.map(({ seconds }) => spreadOf(seconds).median);
  const order = lanes.map((_, index) => index).sort((a, b) => medians[a] - medians[b]);
  const ranks: number[] = [];
  let rank = 1;
  let lastTied = 0;
  order.forEach((index, place) => {
    if (place > lastTied) rank = place + 1;
    ranks[index] = rank;
    for (let later = order.length - 1; later > Math.max(place, lastTied); later--) {
      if (!isClearlyFaster(lanes[index], lanes[order[later]])) lastTied = later;
    }
  });
  return ranks;
}
