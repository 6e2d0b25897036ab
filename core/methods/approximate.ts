import { type Ball, scale } from '../arithmetic/ball';
import { multiply } from '../arithmetic/product';
import type { Term } from '../machin/numbers/term';
import { type Ledger, remember, section } from '../series/ledger';
import { chudnovskyFactors, chudnovskyTerms } from './chudnovsky';
import { sumTerms } from './constants';
import type { Observer } from './observer';
import { rational } from './rational';
import type { Seed } from './seed';
import { tangentFast } from './tangent-fast';
import { tangentStepwise } from './tangent-stepwise';

export interface Recipe {
  readonly method: 'fast' | 'stepwise' | 'rational' | 'chudnovsky' | 'machin';
  /** A configuration's terms or, for `machin`, a whole formula for π/4. */
  readonly terms: readonly Term[];
  readonly seed: Seed | null;
}

export interface Pi {
  readonly value: Ball;
  /** Where the last operation was a product, its two factors, so that it can be checked. */
  readonly factors: readonly Ball[];
}

/** π, then any factors. */
function work({ method, terms, seed }: Recipe, bits: number, observer: Observer, ledger: Ledger): Ball[] {
  const summed = (pi: Ball, count: number): Ball => {
    observer.bitsPerTerm(bits / count);
    observer.approximation({ step: 1, terms: count, error: pi.radius, value: () => pi });
    return pi;
  };
  switch (method) {
    case 'fast':
      return [tangentFast(terms, seed, bits, observer, ledger)];
    case 'stepwise':
      return [tangentStepwise(terms, seed, bits, observer, ledger)];
    case 'rational':
      return [rational(terms, bits, observer, ledger)];
    case 'machin': {
      observer.phase('series');
      const { sum, count } = sumTerms(terms, bits, ledger);
      return [summed(scale(sum, 2), count)];
    }
    case 'chudnovsky': {
      observer.phase('series');
      const factors = chudnovskyFactors(bits, ledger);
      return [summed(multiply(...factors), chudnovskyTerms(bits)), ...factors];
    }
  }
}

/** A ball that holds π, with a radius a few bits above 2^−bits. */
export function approximatePi(recipe: Recipe, bits: number, observer: Observer, ledger: Ledger): Pi {
  const { balls } = remember(ledger, () => ({
    balls: work(recipe, bits, observer, section(ledger, 'work', 0, 1)),
    numbers: [],
  }));
  return { value: balls[0], factors: balls.slice(1) };
}
