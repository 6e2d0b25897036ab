// "My formulas": what the app stores as formulas.json, and what it exports as JSON.
import { z } from 'zod';

export const MY_FORMULAS_VERSION = 1;

export const keptFormula = z.object({
  /** In its standard form, so no two are equal. */
  formula: z.string().min(1),
  name: z.string(),
  note: z.string(),
  lehmer: z.number().nullable(),
  termCount: z.int().positive(),
  keptAt: z.iso.datetime(),
});
export type KeptFormula = z.infer<typeof keptFormula>;

/** The entries are read one by one, so that a bad one does not cost the others. */
export const myFormulasFile = z.object({ formatVersion: z.int().positive(), formulas: z.array(z.unknown()) });

export interface MyFormulas {
  /** Oldest first. */
  readonly formulas: readonly KeptFormula[];
  /** What is wrong with the stored file, and what was done about it. */
  readonly problem: string | null;
}

/** JSON with one formula a line, so that damage to a line leaves the others readable. */
export function printMyFormulas(formulas: readonly KeptFormula[]): string {
  const lines = formulas.map((kept) => JSON.stringify(kept)).join(',\n');
  return `{"formatVersion":${MY_FORMULAS_VERSION},"formulas":[\n${lines}\n]}\n`;
}
