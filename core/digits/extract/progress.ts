// How far an extraction is, as data and in words, for the command and the window alike.
import { roughSeconds } from '../../text';

export interface ExtractProgress {
  /** The share of the work that is done, from 0 to 1. */
  readonly fraction: number;
  readonly seconds: number;
}

/** Before this, the start of the threads would spoil the estimate of the time left. */
const FIRST_SECONDS = 1;

/** Returns words such as "12%, about 3 min left", or null while it is too early or too late to say. */
export function describeProgress({ fraction, seconds }: ExtractProgress): string | null {
  if (seconds < FIRST_SECONDS || fraction === 1) return null;
  const left = (seconds * (1 - fraction)) / fraction;
  return `${Math.floor(100 * fraction)}%, about ${roughSeconds(left)} left`;
}
