import type { Entry } from '../../../electron/contract/entry';
import { isActive, lanesOf, MAX_NAME } from '../../../electron/contract/run-state';
import { call } from '../../lib/api.svelte';
import { attempt } from '../../lib/toasts.svelte';
import { history } from '../../runs/history.svelte';
import { newLane } from '../../runs/lanes';
import { plural } from '../../runs/names';
import { compact } from './compact';

const DEFAULT_DECIMALS = 1_000_000;
const ROUNDS = 3;
const SUMMED = ', summed';
/** Leaves room in a lane's name for ", first 1,000 terms". */
const NAME_LENGTH = MAX_NAME - 20;

/** A comparison of two lanes: a formula's first terms in the tangent iteration, and all of it summed directly. */
export interface Race {
  readonly entry: Entry;
  readonly name: string;
  readonly formula: string;
}

function raceOf(entry: Entry): Race | null {
  const [start, whole, ...others] = lanesOf(entry);
  if (entry.stepwise || entry.together || !entry.verify || others.length > 0 || !whole?.formula) return null;
  if (start.method !== 'tangent' || !start.formula || !whole.name.endsWith(SUMMED)) return null;
  return { entry, name: whole.name.slice(0, -SUMMED.length), formula: whole.formula };
}

export const shortened = (name: string, length: number): string =>
  name.length > length ? `${name.slice(0, length - 1).replace(/\p{Surrogate}$/u, '')}…` : name;

/** Races are entries of the history, so they outlast the window, and open in Compare like any other. */
export class Races {
  private chosenDecimals = $state<number | null>(null);
  private starting = $state(false);
  /** Newest first. */
  private readonly all = $derived((history.result?.entries ?? []).flatMap((entry) => raceOf(entry) ?? []));
  /** The latest race of each formula at this size. */
  readonly shown = $derived(
    this.all
      .filter(({ entry }) => entry.decimals === this.decimals)
      .filter((race, i, alike) => alike.findIndex(({ formula }) => formula === race.formula) === i),
  );
  readonly running = $derived(this.all.filter(({ entry }) => entry.runs.some(isActive)));

  get decimals(): number {
    return this.chosenDecimals ?? this.all[0]?.entry.decimals ?? DEFAULT_DECIMALS;
  }

  set decimals(decimals: number) {
    this.chosenDecimals = decimals;
  }

  get busy(): boolean {
    return this.starting || this.running.length > 0;
  }

  /** Whether the race is on. */
  async start(formula: string, name: string): Promise<boolean> {
    if (this.starting) return false;
    this.starting = true;
    const entry = await attempt(this.launch(formula, name));
    if (entry) await history.run(undefined);
    this.starting = false;
    return entry !== undefined;
  }

  private async launch(text: string, given: string): Promise<Entry> {
    const { decimals } = this;
    const { whole, start, startCount } = await call('raceTerms', { text });
    const under = this.running.find(({ formula, entry }) => formula === whole && entry.decimals === decimals);
    if (under) return under.entry;
    const name = shortened(given.trim() || compact(whole), NAME_LENGTH);
    const first = startCount === 1 ? 'first term' : `first ${plural(startCount, 'term')}`;
    const iterated = newLane(
      { method: 'tangent', config: null, formula: start, name: `${name}, ${first}` },
      [],
    );
    const summed = newLane({ method: 'machin', config: null, formula: whole, name: name + SUMMED }, [
      iterated,
    ]);
    const options = { sweep: null, stepwise: false, together: false, verify: true, rounds: ROUNDS };
    return call('start', {
      plan: { ...options, decimals, lanes: [iterated, summed] },
      name: `Race: ${name}`,
    });
  }
}
