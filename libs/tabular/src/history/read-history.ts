import { MODEL_LIMITS, Refusal } from '@raildeal/model';
import { type DateOrder, isoDate } from '../cells/parse-date.js';
import type { DecimalMark } from '../cells/parse-number.js';
import { readGrids } from '../grid/read-grids.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import { chooseColumn, chooseSheet } from './choose.js';
import type { Column, ColumnKind } from './columns.js';
import { calendarOf } from './dates.js';
import { type DateSummary, daysOf, outlierWarnings } from './days.js';
import { type Choice, Question, quoted, shown } from './messages.js';
import { type Table, tableOf } from './table.js';
import { readVolumes, type SkippedRow } from './volumes.js';

const PREVIEW_ROWS = 12;
const MAX_SKIPPED_LISTED = 10_000;

export interface ReadOptions {
  /** A heading in any case, a number from 1, or a spreadsheet's letters. */
  column?: string;
  /** A name in any case, or a number from 1. */
  sheet?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  encoding?: string;
  sumByDate?: boolean;
}

export interface History {
  sheet: string | null;
  column: string;
  dateColumn: string | null;
  unit: string | null;
  decimal: DecimalMark;
  /** In the file's order. */
  history: { row: number; date: string | null; value: number }[];
  dates: DateSummary | null;
  skipped: SkippedRow[];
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
  question: { field: Question['field']; message: string; choices: Choice[] } | null;
  observations: number | null;
  dates: DateSummary | null;
  warnings: string[];
}

function historyOf(table: Table, column: Column, options: ReadOptions): History {
  const calendar = calendarOf(table, column, options.dateOrder);
  if (options.sumByDate && !calendar.column) {
    throw new Refusal(
      'invalid',
      'Rows cannot be added up by date: no column of dates was found.',
      'sumByDate',
    );
  }
  const { volumes, skipped, mark, unit, warnings } = readVolumes(table, column, calendar, options.decimal);
  const { days, summary, ...dating } = calendar.column
    ? daysOf(volumes, calendar.column, options.sumByDate ?? false)
    : { days: volumes, summary: null, warnings: [] };
  if (days.length === 0) {
    throw new Refusal(
      'unreadable',
      [`Column ${quoted(column.name)} has no usable volume.`, ...warnings].join(' '),
      'column',
    );
  }
  if (days.length > FILE_LIMITS.observations) throw tooLarge('observations');
  const huge = days.find(({ value }) => value > MODEL_LIMITS.volume.max);
  if (huge) {
    const limit = MODEL_LIMITS.volume.max.toLocaleString('en-US');
    throw new Refusal(
      'invalid',
      `The volume in row ${huge.row} is above the limit of ${limit}. Correct it, or use a larger unit.`,
      'column',
    );
  }
  return {
    sheet: table.name || null,
    column: column.name,
    dateColumn: calendar.column?.name ?? null,
    unit,
    decimal: mark,
    history: days.map(({ row, day, value }) => ({
      row,
      date: day === undefined ? null : isoDate(day),
      value,
    })),
    dates: summary,
    skipped: skipped.slice(0, MAX_SKIPPED_LISTED),
    warnings: [...warnings, ...outlierWarnings(days), ...calendar.warnings, ...dating.warnings],
  };
}

/** Reads as far as the file allows: to its history, or to the first question. */
function read(bytes: Uint8Array, options: ReadOptions) {
  const file = readGrids(bytes, options.encoding);
  const tables = file.grids.map(tableOf);
  const warnings = [...file.warnings];
  let table: Table | undefined;
  let column: Column | undefined;
  let outcome: History | Question;
  try {
    const sheet = chooseSheet(tables, options.sheet, options.column);
    table = sheet.chosen;
    const volumes = chooseColumn(table, options.column);
    column = volumes.chosen;
    warnings.push(...sheet.warnings, ...table.warnings, ...volumes.warnings);
    outcome = historyOf(table, column, options);
    warnings.push(...outcome.warnings);
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    outcome = error;
  }
  return { file, tables, table, column, outcome, warnings };
}

/** The daily volumes in a CSV, TSV or xlsx file, or in pasted text. */
export function readHistory(bytes: Uint8Array, options: ReadOptions = {}): History {
  const { outcome, warnings } = read(bytes, options);
  if (outcome instanceof Question) throw outcome;
  return { ...outcome, warnings };
}

/** How a file is understood. An ambiguous one is no refusal here: its question comes with the choices. */
export function previewHistory(bytes: Uint8Array, options: ReadOptions = {}): Preview {
  const { file, tables, table, column, outcome, warnings } = read(bytes, options);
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
          question: { field: outcome.field, message: outcome.message, choices: outcome.choices },
          observations: null,
          dates: null,
        }
      : { question: null, observations: outcome.history.length, dates: outcome.dates }),
    warnings,
  };
}
