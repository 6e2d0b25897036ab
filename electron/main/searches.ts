// Searches for formulas are not runs of the scheduler, yet a quit or the machine's sleep would stop them too.
import { powerSaveBlocker } from 'electron';

let running = 0;

export const isSearching = (): boolean => running > 0;

export async function whileSearching<Result>(search: () => Promise<Result>): Promise<Result> {
  const blocker = powerSaveBlocker.start('prevent-app-suspension');
  running++;
  try {
    return await search();
  } finally {
    running--;
    powerSaveBlocker.stop(blocker);
  }
}
