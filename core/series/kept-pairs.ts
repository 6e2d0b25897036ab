// This file keeps tangents in a ledger.
import type { DoublingRecord, Pair } from '../arithmetic/gaussian';
import type { Ledger, LedgerEntry } from './ledger';

/** Returns the entry for a pair and a count of what has gone into it. */
export const entryOf = ({ re, im, error }: Pair, count: number): LedgerEntry => ({
  balls: [re, im],
  numbers: [error, count],
});

export const pairOf = ({ balls: [re, im], numbers: [error] }: LedgerEntry): Pair => ({ re, im, error });

export function recordIn(ledger: Ledger): DoublingRecord {
  return {
    recall() {
      const entry = ledger.recall('');
      return entry && { pair: pairOf(entry), doneBits: entry.numbers[1] };
    },
    keep({ pair, doneBits }, share) {
      ledger.progress(share);
      ledger.keep('', entryOf(pair, doneBits));
    },
  };
}
