import type { FileGrant } from '../../electron/contract';
import type { ViewName } from '../../electron/contract/views';

export type DigitSource =
  /** Anyone's file, opened or dropped. */
  | { readonly kind: 'file'; readonly file: FileGrant }
  /** A run's kept files, in the plain format. */
  | {
      readonly kind: 'run';
      readonly title: string;
      readonly verified: boolean;
      readonly decimal: FileGrant;
      readonly hex: FileGrant | null;
    };

export type LaneRequest =
  /** "Use as configuration": the first terms of a formula, or `k=K,terms=T`. */
  | { readonly kind: 'terms'; readonly name?: string; readonly config?: string; readonly formula?: string }
  /** "Extend": a run that starts from the `digits` digits of this file. */
  | { readonly kind: 'extend'; readonly file: FileGrant; readonly digits: number };

class Navigation {
  view = $state<ViewName>('Compare');
  /** What the Digits view is to show. */
  digitSource = $state.raw<DigitSource | null>(null);
  /** What the Compare view is to add. */
  laneRequest = $state.raw<LaneRequest | null>(null);
  /** The list that the Formulas view is to check. */
  formulaFile = $state.raw<FileGrant | null>(null);
}

export const navigation = new Navigation();

export function openInDigits(source: DigitSource): void {
  navigation.digitSource = source;
  navigation.view = 'Digits';
}

/** Adds a lane to the comparison and shows it. */
export function openInCompare(request: LaneRequest): void {
  navigation.laneRequest = request;
  navigation.view = 'Compare';
}
