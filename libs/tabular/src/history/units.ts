import { Refusal } from '@raildeal/input';
import { fold } from '../cells/plain-text.js';
import { loadIn, rateIn, scaleIn } from '../cells/quantity.js';
import { knownUnit, namesUnitColumn, unitInHeading } from '../cells/vocabulary.js';
import { type GridRow, textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import { aboutRows, listed, namedRow, quoted, type RowMention, shown } from './messages.js';
import type { Table } from './table.js';

export interface Measured extends RowMention {
  source: GridRow;
  /** What stood beside the number, or ''. */
  unit: string;
}

/** "Thousand tonnes a day" is in tonnes, once its scale and time have been dealt with. */
const unitIn = (text: string): string | undefined =>
  knownUnit(text) ??
  (scaleIn(text) || rateIn(text) || /^(metric|cubic) /i.test(text) ? unitInHeading(text) : undefined);

/** A column headed "Unit", or the one after the volumes if it holds units. */
function unitColumnOf({ columns, rows }: Table, volumes: Column): Column | undefined {
  const texts = columns.filter(({ kind }) => kind === 'text');
  const holdsUnits = ({ index }: Column): boolean =>
    rows.slice(0, 5).every(({ cells }) => unitIn(textOf(cells[index])) !== undefined);
  return (
    texts.find((column) => column.index === volumes.index + 1 && holdsUnits(column)) ??
    texts.find(
      (column) =>
        namesUnitColumn(column.name) &&
        rows.slice(0, 50).some(({ cells }) => unitIn(textOf(cells[column.index]))),
    )
  );
}

/** The one unit of a column. Volumes in different units are refused, since adding or fitting them means nothing. */
export function unitOf(
  entries: Measured[],
  table: Table,
  column: Column,
): { unit: string | null; warnings: string[] } {
  const unitColumn = unitColumnOf(table, column);
  const spellings = new Map<string, Measured>();
  const marked: Measured[] = [];
  for (const entry of entries) {
    const written = entry.unit || (unitColumn ? textOf(entry.source.cells[unitColumn.index]) : '');
    if (!written) continue;
    marked.push(entry);
    if (!spellings.has(written)) spellings.set(written, entry);
  }
  const units = new Map(
    [...spellings]
      .reverse()
      .map(([written, entry]) => [unitIn(written) ?? fold(written).replace(/s$/, ''), entry]),
  );
  const places = [...units].reverse().map(([unit, entry]) => `${quoted(unit)} in ${namedRow(entry)}`);
  const headed = column.headings.map(unitInHeading).find((unit) => unit !== undefined);
  const someBare = marked.length < entries.length;
  if (headed && someBare && !units.has(headed)) places.unshift(`${quoted(headed)} in its heading`);
  if (places.length > 1) {
    const message = `Column ${quoted(column.name)} mixes units: ${listed(places, String)}. Convert them to one unit.`;
    throw new Refusal('invalid', message, 'column');
  }
  const [written] = units.keys();
  if (units.size === 0) return { unit: headed ?? null, warnings: [] };
  const unit = shown(written);
  if (unit === 'k' || scaleIn(unit)) return { unit: unitInHeading(unit) ?? headed ?? null, warnings: [] };
  if (!knownUnit(unit) && !loadIn(written))
    return {
      unit,
      warnings: [`The volumes are marked ${quoted(unit)}, and were read as written, without converting.`],
    };
  const few = marked.length * 2 < entries.length;
  const markedRows = new Set(marked);
  const odd = few ? marked : entries.filter((entry) => !markedRows.has(entry));
  const finding = `Taken to be in the same unit as the rest, though written ${few ? 'with' : 'without'} one`;
  return { unit, warnings: aboutRows(finding, odd) };
}
