import { Refusal } from '@raildeal/input';
import { tabulate } from '@raildeal/model';
import type { Study } from '@raildeal/protocol';
import type { Sheet } from '@raildeal/tabular';
import { assumptionsTable } from './workbook/assumptions.js';
import { contractsTable, frontierTable, shipperCostsTable } from './workbook/contract-sheets.js';
import { backTestTable, quoteTable, stressTable } from './workbook/quote-sheets.js';
import { Headings, sheet, type TableMaker } from './workbook/table.js';
import {
  cliffsTable,
  possibleShippersTable,
  replayTable,
  riskTable,
  sweepTable,
  tornadoTable,
} from './workbook/what-if-sheets.js';

const TABLES: Record<string, TableMaker> = {
  Quote: quoteTable,
  Contracts: contractsTable,
  Assumptions: assumptionsTable,
  Stress: stressTable,
  'Back-test': backTestTable,
  Risk: riskTable,
  'Shipper costs': shipperCostsTable,
  Frontier: frontierTable,
  Cliffs: cliffsTable,
  Tornado: tornadoTable,
  Sweep: sweepTable,
  'Possible shippers': possibleShippersTable,
  Replay: replayTable,
};

/** An analysis that is refused gives its reason in its own sheet, and spoils no other. */
export function sheetsOf(study: Study): Sheet[] {
  const [headings, market] = [new Headings(study.scenario), tabulate(study.scenario)];
  return Object.entries(TABLES).flatMap(([name, tableOf]): Sheet[] => {
    try {
      const table = tableOf(study, headings, market);
      return table ? [{ ...sheet(name, table.columns, table.rows), printedRows: table.printedRows }] : [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [{ name, columns: ['Not calculated'], rows: [[error.message]] }];
    }
  });
}
