import { SvelteSet } from 'svelte/reactivity';
import type { Axis, Chart, Series } from './charts';

type AxisName = 'x' | 'y';

const keyOf = ({ label, colour }: Series): string => `${colour} ${label}`;

/** A chart as the user has set it: which axes are logarithmic, and which series are hidden. */
export class ChartView {
  private readonly hidden = new SvelteSet<string>();
  /** For each axis, the user's choice and how the axis started out when it was made. */
  private switched = $state<Partial<Record<AxisName, { log: boolean; start: boolean }>>>({});

  constructor(private readonly given: () => Chart) {}

  get chart(): Chart {
    const chart = this.given();
    const shown = <Item extends Series>(items: readonly Item[] = []): Item[] =>
      items.filter((item) => this.shows(item));
    const common = { y: { ...chart.y, log: this.isLog('y') }, references: shown(chart.references) };
    return chart.kind === 'line'
      ? { ...chart, ...common, x: { ...chart.x, log: this.isLog('x') }, series: shown(chart.series) }
      : { ...chart, ...common, series: shown(chart.series) };
  }

  get switchable(): AxisName[] {
    return (['x', 'y'] as const).filter((name) => this.axis(name)?.switchable);
  }

  /** The user's switch holds while the axis starts out as it did then. */
  isLog(name: AxisName): boolean {
    const [start, choice] = [this.axis(name)?.log ?? false, this.switched[name]];
    return choice?.start === start ? choice.log : start;
  }

  switchAxis(name: AxisName): void {
    this.switched[name] = { log: !this.isLog(name), start: this.axis(name)?.log ?? false };
  }

  shows(series: Series): boolean {
    return !this.hidden.has(keyOf(series));
  }

  toggle(series: Series): void {
    if (!this.hidden.delete(keyOf(series))) this.hidden.add(keyOf(series));
  }

  private axis(name: AxisName): Axis | undefined {
    const chart = this.given();
    return name === 'y' ? chart.y : chart.kind === 'line' ? chart.x : undefined;
  }
}
