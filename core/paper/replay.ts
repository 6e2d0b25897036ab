import { constantChecks, hugeIntegerChecks } from './checks/constants';
import { formulaChecks, measureChecks } from './checks/formulas';
import { misprintChecks } from './checks/misprints';
import { arctanTableChecks, rationalChecks, tangentTableChecks } from './checks/tables';
import { arctanTable, rationalExample, tangentTables } from './listings';
import { PRINTED, type Printed } from './printed';
import type { PaperCheck, Replay, ReplayedTable } from './results';
import type { Section } from './sections';

export type { Replay, ReplayedTable };

/** Runs the paper's listings and holds each of its claims against a computation. */
export function replayPaper(printed: Printed = PRINTED): Replay {
  const tables = tangentTables();
  const arctanRows = arctanTable(printed.arctanRows.length);
  const sections: [Section, PaperCheck[]][] = [
    ['tangent', tables.flatMap((table) => tangentTableChecks(table, printed))],
    ['arctangent', arctanTableChecks(arctanRows, printed)],
    ['rational', rationalChecks(rationalExample(), printed)],
    ['formulas', formulaChecks()],
    ['measures', measureChecks(printed)],
    ['constants', constantChecks(printed)],
    ['text', misprintChecks(printed)],
    ['integers', hugeIntegerChecks(printed)],
  ];
  return {
    checks: sections.flatMap(([section, checks]) => checks.map((check) => ({ ...check, section }))),
    tables: tables.map((table) => ({
      ...table,
      rows: table.rows.map((row) => ({ ...row, printed: printed.tables[table.config].rows[row.n] ?? null })),
    })),
    arctanRows: arctanRows.map((computed, index) => ({
      n: index + 1,
      printed: printed.arctanRows[index],
      computed,
    })),
  };
}
