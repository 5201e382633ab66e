import { classify } from '../cells/classify.js';
import type { DecimalMark } from '../cells/parse-number.js';
import { fold } from '../cells/plain-text.js';
import { knownUnit, namesSummary } from '../cells/vocabulary.js';
import { type GridRow, textOf } from '../grid/grid.js';
import { type Column, isNamedAsVolume } from './columns.js';
import { decimalMarkOf, type NumberCell } from './decimal-mark.js';
import type { Findings, SkippedRow } from './findings.js';
import { aboutRows, type RowMention, shown } from './messages.js';
import type { Table } from './table.js';
import type { Timeline } from './timeline.js';
import { type Line, totalsAmong } from './totals.js';
import type { Measured } from './units.js';

const LONGEST_GAP_NAMED = 10;
const LONGEST_LABEL = 60;

export interface Volume extends Line, Measured {
  /** Days since 1970. */
  day?: number;
  /** The days that it covers. */
  length: number;
  /** Alike for the rows of one route, product or customer. */
  series: string;
}

type Skip = (reason: SkippedRow['reason'], mention: RowMention, source?: GridRow) => void;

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
  timeline: Timeline,
  skip: Skip,
): (NumberCell & { at: number })[] {
  const headings = new Set(column.headings.map(fold));
  const cells = table.rows.flatMap((source, at) => {
    const { number: row, cells } = source;
    const cell = cells[column.index];
    const reading = classify(cell);
    // Statistics offices flag a figure as provisional, estimated, revised or after a break.
    const isFlagged =
      reading.kind === 'number' &&
      timeline.period !== 'day' &&
      /^[bepr]{1,2}$/.test(reading.unit) &&
      textOf(cell).includes(' ');
    if (reading.kind === 'number')
      return [{ row, cell, reading: isFlagged ? { ...reading, unit: '' } : reading, at }];
    const filled = cells.filter((other) => other !== undefined);
    const isNote = timeline.days[at] === undefined && filled.length === 1 && table.columns.length > 1;
    if (headings.has(fold(textOf(cell)))) skip('header', { row }, source);
    else if (isNote && classify(filled[0]).kind !== 'number') skip('note', { row, cell: filled[0] }, source);
    else skip(reading.kind === 'empty' ? 'empty' : 'text', { row, cell }, source);
    return [];
  });
  // "12k" or "3 trucks" among plain numbers is not one of them.
  const isOdd = ({ reading }: NumberCell): boolean => reading.unit !== '' && !knownUnit(reading.unit);
  const odd = new Set(cells.filter(isOdd));
  if (odd.size * 2 > cells.length) return cells;
  odd.forEach((cell) => skip('text', cell, table.rows[cell.at]));
  return cells.filter((cell) => !odd.has(cell));
}

/** Places outside the table's rows where a volume may have been meant. */
function skipOutsideRows(
  { preamble, header, rows, columns, isUnfolded }: Table,
  column: Column,
  skip: Skip,
): void {
  for (const { number: row, cells } of isUnfolded ? [] : preamble) {
    if (classify(cells[column.index]).kind === 'number') skip('preamble', { row, cell: cells[column.index] });
  }
  const [name = ''] = column.headings;
  const isDoubtful = header?.rows[0] !== header?.names || (columns.length === 1 && /\d\d/.test(name));
  if (header && isDoubtful && !isUnfolded && !isNamedAsVolume([name]))
    skip('names', { row: header.names.number, cell: name });
  if (columns.length > 1) return;
  // In a lone column, an empty cell is an empty row.
  rows.forEach(({ number }, at) => {
    const above = rows[at - 1]?.number ?? header?.rows.at(-1)?.number ?? number;
    for (let row = above + 1; row < Math.min(number, above + LONGEST_GAP_NAMED); row++)
      skip('empty', { row });
  });
}

/** A blank date under a filled one is how merged cells and pivot tables repeat it. */
function withDatesCarried(volumes: Volume[], dates: Column): Volume[] {
  let above: Volume | undefined;
  return volumes.map((volume) => {
    if (volume.source.cells[dates.index] !== undefined) above = volume;
    return !above || above === volume ? volume : { ...volume, day: above.day, length: above.length };
  });
}

interface Wanted {
  decimal?: DecimalMark;
  /** Only rows that are kept are worth a word when they cannot be read. */
  keeps: (row: GridRow) => boolean;
  /** Rows that were asked for by name are no totals. */
  names: (row: GridRow) => boolean;
}

/** Every number in the column that is no total or note, reversals included. */
export function readVolumes(
  table: Table,
  column: Column,
  timeline: Timeline,
  { decimal, keeps, names }: Wanted,
  findings: Findings,
): { volumes: Volume[]; mark: DecimalMark } {
  const skip: Skip = (reason, mention, source) => {
    if (!source || keeps(source)) findings.skip(reason, mention);
  };
  skipOutsideRows(table, column, skip);
  const cells = numberCells(table, column, timeline, skip);
  const { mark, warnings } = decimalMarkOf(cells, table, column, decimal);
  findings.warnings.push(...warnings);
  const labels = new Map<string, boolean>();
  const { column: dates, days, lengths, period } = timeline;
  const lines = cells.map(({ row, cell, reading, at }) => ({
    row,
    cell,
    at,
    source: table.rows[at],
    unit: reading.unit,
    value: reading[mark] ?? reading.point ?? reading.comma ?? 0,
    day: days[at],
    length: lengths?.[at] ?? 1,
    series: '',
    dated: dates && days[at] !== undefined,
    labelled: !names(table.rows[at]) && hasSummaryLabel(table.rows[at], column.index, labels),
  }));
  const totals = totalsAmong(lines);
  const firstDated = days.findIndex((day) => day !== undefined);
  const lastDated = days.findLastIndex((day) => day !== undefined);
  const isFootnote = ({ at, source }: (typeof lines)[number]): boolean =>
    dates !== undefined &&
    (at < firstDated || at > lastDated) &&
    /\p{L}{2}/u.test(shown(source.cells[dates.index]));

  const own = lines.filter((line) => {
    const reason = totals.has(line) ? 'total' : isFootnote(line) ? 'note' : undefined;
    if (reason) skip(reason, line, line.source);
    return !reason;
  });
  if (!dates) return { volumes: own, mark };
  const volumes = withDatesCarried(own, dates);
  const mentions = (test: (volume: Volume, at: number) => boolean): RowMention[] =>
    volumes
      .filter((volume, at) => test(volume, at) && keeps(volume.source))
      .map(({ row, source }) => ({ row, cell: source.cells[dates.index] }));
  // A figure of unknown length cannot be set beside months, and is most often their year's total.
  const undated =
    period === 'day' ? 'Counted, though with no readable date' : `Left out, as naming no single ${period}`;
  findings.warnings.push(
    ...aboutRows(
      undated,
      mentions(({ day }) => day === undefined),
    ),
    ...aboutRows(
      'Counted under the date above, having none of their own',
      mentions(({ day }, at) => day !== own[at].day),
    ),
  );
  return { volumes: volumes.filter(({ day }) => period === 'day' || day !== undefined), mark };
}
