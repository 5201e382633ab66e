import { classify } from '../cells/classify.js';
import type { DecimalMark } from '../cells/parse-number.js';
import { fold } from '../cells/plain-text.js';
import { knownUnit, namesSummary } from '../cells/vocabulary.js';
import { type GridRow, textOf } from '../grid/grid.js';
import { type Column, isNamedAsVolume } from './columns.js';
import type { Calendar } from './dates.js';
import { decimalMarkOf, type NumberCell } from './decimal-mark.js';
import { aboutRows, type RowMention, shown } from './messages.js';
import type { Table } from './table.js';
import { type Line, totalsAmong } from './totals.js';
import { type Measured, unitOf } from './units.js';

const LONGEST_GAP_NAMED = 10;
const LONGEST_LABEL = 60;

const REASONS = {
  names: 'Left out, as the header',
  preamble: 'Left out, as above the header',
  header: 'Left out, as a repeat of the header',
  note: 'Left out, as a note or heading',
  total: 'Left out, as a total or summary',
  empty: 'Left out, with no volume (write 0 for a day without demand)',
  text: 'Left out, as not a number',
  negative: 'Left out, as demand cannot be negative',
};

export interface SkippedRow {
  row: number;
  reason: keyof typeof REASONS;
  text: string;
}

export interface Volume extends Line, Measured {
  /** Days since 1970. */
  day?: number;
}

type Skip = (reason: SkippedRow['reason'], mention: RowMention) => void;

/** To the right of the volume only a lone word is a label: more, such as "about average", is a remark on the day. */
function hasSummaryLabel({ cells }: GridRow, volumeIndex: number, known: Map<string, boolean>): boolean {
  return cells.some((cell, index) => {
    if (typeof cell !== 'string' || cell.length > LONGEST_LABEL || !/[^\d\s.,:/-]/.test(cell)) return false;
    if (index > volumeIndex && cell.replace(/^grand /i, '').includes(' ')) return false;
    if (!known.has(cell)) known.set(cell, namesSummary(cell));
    return known.get(cell);
  });
}

/** The rows with a number in the column. The rest are skipped, each for its reason. */
function numberCells(
  table: Table,
  column: Column,
  calendar: Calendar,
  skip: Skip,
): (NumberCell & { at: number })[] {
  const headings = new Set(column.headings.map(fold));
  const cells = table.rows.flatMap(({ number: row, cells }, at) => {
    const cell = cells[column.index];
    const reading = classify(cell);
    if (reading.kind === 'number') return [{ row, cell, reading, at }];
    const filled = cells.filter((other) => other !== undefined);
    const isNote = calendar.days[at] === undefined && filled.length === 1 && table.columns.length > 1;
    if (headings.has(fold(textOf(cell)))) skip('header', { row });
    else if (isNote && classify(filled[0]).kind !== 'number') skip('note', { row, cell: filled[0] });
    else skip(reading.kind === 'empty' ? 'empty' : 'text', { row, cell });
    return [];
  });
  // "12k" or "3 trucks" among plain numbers is not one of them.
  const isOdd = ({ reading }: NumberCell): boolean => reading.unit !== '' && !knownUnit(reading.unit);
  const odd = new Set(cells.filter(isOdd));
  if (odd.size * 2 > cells.length) return cells;
  odd.forEach((cell) => skip('text', cell));
  return cells.filter((cell) => !odd.has(cell));
}

/** Places outside the table's rows where a volume may have been meant. */
function skipOutsideRows({ preamble, header, rows, columns }: Table, column: Column, skip: Skip): void {
  for (const { number: row, cells } of preamble) {
    if (classify(cells[column.index]).kind === 'number') skip('preamble', { row, cell: cells[column.index] });
  }
  const [name = ''] = column.headings;
  const isDoubtful = header?.rows[0] !== header?.names || (columns.length === 1 && /\d\d/.test(name));
  if (header && isDoubtful && !isNamedAsVolume([name]))
    skip('names', { row: header.names.number, cell: name });
  if (columns.length > 1) return;
  // In a lone column, an empty cell is an empty row.
  rows.forEach(({ number }, at) => {
    const above = rows[at - 1]?.number ?? header?.rows.at(-1)?.number ?? number;
    for (let row = above + 1; row < Math.min(number, above + LONGEST_GAP_NAMED); row++)
      skip('empty', { row });
  });
}

export function readVolumes(
  table: Table,
  column: Column,
  calendar: Calendar,
  decimal?: DecimalMark,
): { volumes: Volume[]; skipped: SkippedRow[]; mark: DecimalMark; unit: string | null; warnings: string[] } {
  const skips: (RowMention & Pick<SkippedRow, 'reason'>)[] = [];
  const skip: Skip = (reason, { row, cell }) => skips.push({ reason, row, cell });
  skipOutsideRows(table, column, skip);
  const cells = numberCells(table, column, calendar, skip);
  const { mark, warnings } = decimalMarkOf(cells, table, column, decimal);
  const labels = new Map<string, boolean>();
  const lines = cells.map(({ row, cell, reading, at }) => ({
    row,
    cell,
    at,
    source: table.rows[at],
    unit: reading.unit,
    value: reading[mark] ?? reading.point ?? reading.comma ?? 0,
    day: calendar.days[at],
    dated: calendar.column && calendar.days[at] !== undefined,
    labelled: hasSummaryLabel(table.rows[at], column.index, labels),
  }));
  const totals = totalsAmong(lines);
  const firstDated = calendar.days.findIndex((day) => day !== undefined);
  const lastDated = calendar.days.findLastIndex((day) => day !== undefined);
  const isFootnote = ({ at, source }: (typeof lines)[number]): boolean =>
    calendar.column !== undefined &&
    (at < firstDated || at > lastDated) &&
    /\p{L}{2}/u.test(shown(source.cells[calendar.column.index]));

  const volumes = lines.filter((line) => {
    const reason = totals.has(line)
      ? 'total'
      : isFootnote(line)
        ? 'note'
        : line.value < 0
          ? 'negative'
          : undefined;
    if (reason) skip(reason, line);
    return !reason;
  });
  const { unit, warnings: unitWarnings } = unitOf(volumes, table, column);
  skips.sort((a, b) => a.row - b.row);
  const skipWarnings = Object.entries(REASONS).flatMap(([reason, finding]) =>
    aboutRows(
      finding,
      skips.filter((skipped) => skipped.reason === reason),
    ),
  );
  return {
    volumes,
    skipped: skips.map(({ row, reason, cell }) => ({ row, reason, text: shown(cell) })),
    mark,
    unit,
    warnings: [...warnings, ...unitWarnings, ...skipWarnings],
  };
}
