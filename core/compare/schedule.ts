/** The order of the runs: round by round, each starting one lane further on, so that none is always first. */
export function interleave<Lane>(lanes: readonly Lane[], rounds: number): { lane: Lane; round: number }[] {
  return Array.from({ length: rounds }, (_, index) =>
    lanes.map((_, place) => ({ lane: lanes[(place + index) % lanes.length], round: index + 1 })),
  ).flat();
}
