import { Refusal } from '@raildeal/input';
import Papa from 'papaparse';
import { classify, countsRows, shareOf } from '../cells/classify.js';
import { dayOfNumber } from '../cells/parse-date.js';
import { knownUnit } from '../cells/vocabulary.js';
import { tooLarge } from '../limits.js';
import { type Grid, GridBudget, type GridRow } from './grid.js';

const SAMPLE_LENGTH = 65_536;
const SAMPLE_LINES = 200;
/** A spreadsheet's whole height, which some exports fill with bare separators. */
const MAX_LINES = 2 ** 20;
/** Splits nothing: a file's own are removed first. */
const NO_DELIMITER = '\x1f';
const DOS_END_OF_FILE = '\x1a';

const isNumber = (text: string): boolean => classify(text.trim()).kind === 'number';

/** Papa takes a quote after a space for text, and splits on one character only. */
function prepared(text: string, delimiter: string): string {
  if (delimiter === ' ') return text.replace(/[ \t]+/g, ' ').replace(/^ /gm, '');
  return text.replace(/[,;|\t] +"/g, (match) => (match[0] === delimiter ? `${delimiter}"` : match));
}

function split(lines: string[], delimiter: string): string[][] {
  return Papa.parse<string[]>(prepared(lines.join('\n'), delimiter), { delimiter, newline: '\n' }).data;
}

/** True where each line is one number such as 12,5 or 1 234, rather than two fields. */
function isOneColumn(lines: string[], delimiter: string): boolean {
  const start = lines.findIndex(isNumber);
  const body = lines.slice(start).filter((line) => /\d/.test(line));
  if (start < 0 || shareOf(body, isNumber) < 0.7) return false;
  if (lines.length === 1) return lines[0].split(delimiter).length < 3;
  const heading = start > 0 ? split([lines[start - 1]], delimiter)[0] : [];
  if (start > 0 && heading.length < 2) return true;
  const rows = split(body.filter(isNumber), delimiter);
  const firsts = rows.map(([first]) => Number(first));
  if (countsRows(firsts) && rows.every((row) => row.length > 1)) return false;
  if (start === 0) return !firsts.every((value) => value >= 1e7 && dayOfNumber(value) !== undefined);
  // "Volume, litres" is one heading.
  return (
    delimiter === ' ' ||
    (knownUnit(heading[1]) !== undefined &&
      knownUnit(heading[0]) === undefined &&
      /, /.test(lines[start - 1]))
  );
}

/** The right delimiter splits most lines and leaves the fewest digits outside numbers and dates. */
function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES);
  const scored = ['\t', ';', '|', ',', ' '].flatMap((delimiter) => {
    const rows = split(lines, delimiter).filter((row) => /\p{Nd}/u.test(row.join('')));
    if (shareOf(rows, (row) => row.length > 1) < 0.5) return [];
    const kinds = rows.map((row) => row.map((field) => classify(field.trim()).kind));
    const stray = rows.flatMap((row, at) => row.filter((_, index) => kinds[at][index] === 'text'));
    // Spaces would split "Depot 1,120" too neatly, so they beat a real delimiter only where they free a date.
    const isLastResort = delimiter === ' ' && shareOf(kinds, ([first]) => first === 'date') < 0.5;
    return [
      {
        delimiter,
        strayDigits: stray.join('').replace(/\D/g, '').length + (isLastResort ? SAMPLE_LENGTH : 0),
      },
    ];
  });
  const best = scored.toSorted((a, b) => a.strayDigits - b.strayDigits).at(0)?.delimiter;
  // Quotes round a lone field show that its commas would otherwise have split it.
  if (best === undefined) return /^"[^"\n]*\d,\d/m.test(lines.join('\n')) ? ',' : NO_DELIMITER;
  return (best === ',' || best === ' ') && isOneColumn(lines, best) ? NO_DELIMITER : best;
}

/** Numbers are no guide in a table of words, so the rarer in prose wins among the marks that split most lines. */
function detectAmongWords(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES);
  const splits = (delimiter: string): boolean =>
    shareOf(split(lines, delimiter), (row) => row.length > 1) >= 0.5;
  return ['\t', ';', '|', ','].find(splits) ?? NO_DELIMITER;
}

export function readDelimited(raw: string, ofWords = false): Grid {
  const whole = raw
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replaceAll(NO_DELIMITER, ' ')
    .replaceAll(DOS_END_OF_FILE, '');
  const declared = /^"?sep=([^"\n])"?[,;\t ]*\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const delimiter = declared?.[1] ?? (ofWords ? detectAmongWords : detectDelimiter)(text);
  const rows: GridRow[] = [];
  const budget = new GridBudget();
  let number = 0;
  Papa.parse<string[]>(prepared(text, delimiter), {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (++number > MAX_LINES + 1) throw tooLarge('rows');
      if (errors.length > 0 && data.some((field) => field.trim().includes('\n'))) {
        const message = `Row ${number} opens a quotation mark that is not closed, which hides the rows after it. Close or remove it.`;
        throw new Refusal('unreadable', message);
      }
      const cells = data.slice(0, data.findLastIndex((field) => field.trim()) + 1);
      budget.add(rows, { number, cells: cells.map((field) => field.trim() || undefined) });
    },
  });
  return { name: '', rows, delimiter: delimiter === NO_DELIMITER ? undefined : delimiter };
}
