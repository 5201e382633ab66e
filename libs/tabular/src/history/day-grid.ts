import { classify, roughNumber } from '../cells/classify.js';
import { namesWeekday } from '../cells/parse-date.js';
import { spanOf } from '../cells/parse-period.js';
import { fold } from '../cells/plain-text.js';
import { type GridCell, type GridRow, textOf } from '../grid/grid.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import { DAY_MS } from '../sheet.js';
import { IN_READING_ORDER, MAX_TITLE_ROWS, type Unfolded } from './across.js';
import { labelReaderOf } from './period-columns.js';

/** The places headed Monday to Friday or more, or 1 to 28 or more. */
function dayPlaces({ cells }: GridRow): number[] {
  const first = cells.findIndex((cell) => roughNumber(cell) === 1);
  const numbered = [...cells.keys()].filter(
    (index) => first > 0 && index >= first && roughNumber(cells[index]) === index - first + 1,
  );
  if (numbered.length >= 28 && numbered.length <= 31) return numbered;
  const named =
    cells.length > 20 ? [] : [...cells.keys()].filter((index) => namesWeekday(textOf(cells[index])));
  return named.length >= 5 && named.length <= 7 ? named : [];
}

/** The first day and length of each row's week or month, where a column gives them with their year. */
function spansOf(
  body: GridRow[],
  index: number,
  heading: GridCell,
): ({ start: number; length: number } | undefined)[] {
  const cells = body.map((row) => row.cells[index]);
  const read = labelReaderOf(cells.slice(0, 400), textOf(heading));
  return cells.map((cell) => {
    const label = read?.(cell);
    return label?.year && label.period !== 'year' && classify(cell).kind !== 'date'
      ? spanOf(label, label.year)
      : undefined;
  });
}

/** A calendar: a week or month to a row, and a day to a column. */
export function unfoldedDays(all: GridRow[], wanted?: string): Unfolded | undefined {
  const at = all.slice(0, MAX_TITLE_ROWS).findIndex((row) => dayPlaces(row).length > 0);
  if (at < 0) return undefined;
  const { cells: headings, number } = all[at];
  const places = dayPlaces(all[at]);
  const body = all
    .slice(at + 1)
    .filter(({ cells }) => places.some((place) => roughNumber(cells[place]) !== undefined));
  if (body.length === 0 || headings.some((heading) => wanted && fold(textOf(heading)) === fold(wanted)))
    return undefined;
  if (body.length * places.length > FILE_LIMITS.rows) throw tooLarge('rows');
  const before = [...Array(places[0]).keys()];
  // A week's own date is not that of each of its days, nor is Sunday its first.
  const labels = before.filter((index) => classify(body[0].cells[index]).kind !== 'date');
  const isDatable = places.length > 7 || !/^(sun|sat)/i.test(textOf(headings[places[0]]));
  const spans = before
    .map((index) => spansOf(body, index, headings[index]))
    .find((each) => isDatable && each.some(Boolean));
  const dayAt = (line: number, order: number): GridCell => {
    const span = spans?.[line];
    return span && order < span.length
      ? new Date((span.start + order) * DAY_MS)
      : spans
        ? undefined
        : headings[places[order]];
  };
  return {
    titles: all.slice(0, at),
    names: { number, cells: [...labels.map((index) => headings[index]), spans ? 'Date' : 'Day', 'Volume'] },
    rows: body.flatMap(({ cells }, line) =>
      places.flatMap((place, order) =>
        cells[place] === undefined
          ? []
          : {
              number: line * places.length + order + 1,
              cells: [...labels.map((index) => cells[index]), dayAt(line, order), cells[place]],
            },
      ),
    ),
    numbering: IN_READING_ORDER,
  };
}
