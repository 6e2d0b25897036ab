// What the replay gives, as plain data. The library publishes these types, so they need none of decimal.js.
import type { Section } from './sections';

export type Status = 'reproduced' | 'misprint' | 'failed';
export type Value = string | number;

/** One claim of the paper, held against a computation. */
export interface PaperCheck {
  readonly id: string;
  readonly claim: string;
  readonly printed: Value;
  readonly computed: Value;
  readonly status: Status;
  /** The formula that the claim is about, to typeset. */
  readonly latex?: string;
  /** For a misprint, the computation that shows it. */
  readonly evidence?: string;
  /** A note on the text that no computation decides. */
  readonly remark?: string;
}

export interface TableRow {
  readonly n: number;
  /** As the listing counts, within its precision for this row. */
  readonly capped: number;
  readonly uncapped: number;
}

export interface TangentTable {
  readonly config: string;
  /** As "5 + 5n". */
  readonly cap: string;
  readonly before: number;
  readonly after: number;
  readonly rows: readonly TableRow[];
}

export interface ReplayedTable extends TangentTable {
  /** `printed` is null for a row that the paper leaves out. */
  readonly rows: readonly (TableRow & { readonly printed: number | null })[];
}

export interface Replay {
  readonly checks: readonly (PaperCheck & { readonly section: Section })[];
  readonly tables: readonly ReplayedTable[];
  readonly arctanRows: readonly { readonly n: number; readonly printed: number; readonly computed: number }[];
}
