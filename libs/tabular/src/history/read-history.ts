import type { Period } from '@raildeal/model';
import { readGrids } from '../grid/read-grids.js';
import { chooseColumn, chooseSheet } from './choose.js';
import type { Column, ColumnKind } from './columns.js';
import { Findings, type SkippedRow } from './findings.js';
import type { DateSummary } from './gaps.js';
import type { Group } from './groups.js';
import { type Series, seriesOf } from './history-of.js';
import { type OpenQuestion, Question, shown } from './messages.js';
import type { ReadOptions } from './options.js';
import { type Table, tableOf } from './table.js';

const PREVIEW_ROWS = 12;
const MAX_SKIPPED_LISTED = 10_000;

export interface History extends Series {
  groups: Group[];
  skipped: SkippedRow[];
  /** What was chosen, by an option or by the file's own words. */
  notes: string[];
  warnings: string[];
}

export interface Preview {
  format: 'text' | 'xlsx';
  encoding: string | null;
  delimiter: string | null;
  sheets: { name: string; rows: number }[];
  sheet: string | null;
  headerRow: number | null;
  columns: { number: number; name: string; kind: ColumnKind }[];
  /** The first rows below the header, with a cell for each of `columns`. */
  rows: { row: number; cells: string[] }[];
  column: string | null;
  /** What must be settled before the file can be fitted. */
  question: OpenQuestion | null;
  /** What is worth asking, though it has a default answer. */
  doubts: OpenQuestion[];
  groups: Group[];
  period: Period | null;
  summary: string | null;
  observations: number | null;
  dates: DateSummary | null;
  warnings: string[];
}

/** Reads as far as the file allows: to its history, or to the first question. */
function read(bytes: Uint8Array, options: ReadOptions) {
  const file = readGrids(bytes, options.encoding);
  const tables = file.grids.map((grid) => tableOf(grid, options.column));
  const warnings = [...file.warnings];
  let table: Table | undefined;
  let column: Column | undefined;
  let outcome: Series | Question;
  const findings = new Findings();
  try {
    const sheet = chooseSheet(tables, options.sheet, options.column);
    table = sheet.chosen;
    const volumes = chooseColumn(table, options.column);
    column = volumes.chosen;
    warnings.push(...sheet.warnings, ...table.warnings, ...volumes.warnings);
    outcome = seriesOf(table, column, options, findings);
    warnings.push(...findings.aboutSkips(false), ...findings.warnings);
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    outcome = error;
  }
  return { file, tables, table, column, outcome, findings, warnings };
}

/** The daily volumes in a CSV, TSV or xlsx file, or in pasted text. */
export function readHistory(bytes: Uint8Array, options: ReadOptions = {}): History {
  const { outcome, findings, warnings } = read(bytes, options);
  if (outcome instanceof Question) throw outcome;
  return {
    ...outcome,
    groups: findings.groups,
    skipped: findings.skipped().slice(0, MAX_SKIPPED_LISTED),
    notes: [...findings.notes, ...findings.aboutSkips(true)],
    warnings,
  };
}

/** How a file is understood. An ambiguous one is no refusal here: its question comes with the choices. */
export function previewHistory(bytes: Uint8Array, options: ReadOptions = {}): Preview {
  const { file, tables, table, column, outcome, findings, warnings } = read(bytes, options);
  const columns = table?.columns ?? [];
  return {
    format: file.format,
    encoding: file.encoding,
    delimiter: table?.delimiter ?? null,
    sheets: file.format === 'xlsx' ? tables.map(({ name, rows }) => ({ name, rows: rows.length })) : [],
    sheet: table?.name || null,
    headerRow: table?.header?.names.number ?? null,
    columns: columns.map(({ index, name, kind }) => ({ number: index + 1, name, kind })),
    rows: (table?.rows ?? [])
      .slice(0, PREVIEW_ROWS)
      .map(({ number, cells }) => ({ row: number, cells: columns.map(({ index }) => shown(cells[index])) })),
    column: column?.name ?? null,
    ...(outcome instanceof Question
      ? {
          question: outcome.open,
          period: null,
          summary: null,
          observations: null,
          dates: null,
        }
      : {
          question: null,
          period: outcome.period,
          summary: outcome.summary,
          observations: outcome.history.length,
          dates: outcome.dates,
        }),
    doubts: findings.doubts,
    groups: findings.groups,
    warnings,
  };
}
