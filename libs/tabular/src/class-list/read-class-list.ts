import { Refusal } from '@raildeal/input';
import {
  type ClassList,
  type ClassListQuery,
  GAME_LIMITS,
  ROLES,
  type RosterEntry,
} from '@raildeal/protocol';
import { type Grid, type GridCell, textOf } from '../grid/grid.js';
import { readGrids } from '../grid/read-grids.js';
import { type Columns, guessColumns, headingsIn, looksLikeId } from './columns.js';

/** A registrar's title block is shorter than this. */
const HEADING_WITHIN = 30;
const ROWS_NAMED = 5;
const STAFF = /teach|instructor|lecturer|tutor|assistant|designer|observer|manager|grader|^ta$/i;
/** Canvas's own rows, which every gradebook export has. */
const NOBODY = /^(points possible|student, test|test student)$/i;

interface Row {
  number: number;
  cells: string[];
  raw: GridCell[];
}

const unreadable = (message: string): Refusal => new Refusal('unreadable', message);

/** Without the marks that keep a spreadsheet from taking a code for a number: ="007", '007 and Brightspace's #007. */
function tidy(cell: GridCell): string {
  return textOf(cell)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffe\uffff]/gu, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^['#](?=\S*[\p{Nd}.]\S*$)/u, '');
}

/** A typed line such as "007 Ann Lee" or "Ann Lee 007" has only spaces to go by. */
function splitTyped(line: string): string[] {
  const words = line.split(' ');
  if (words.length > 1 && looksLikeId(words[0])) return [words[0], words.slice(1).join(' ')];
  return words.length > 1 && looksLikeId(words.at(-1)!)
    ? [words.at(-1)!, words.slice(0, -1).join(' ')]
    : ['', line];
}

function rowsOf(grid: Grid): Row[] {
  const rows = grid.rows.map(({ number, cells }) => ({ number, raw: cells, cells: Array.from(cells, tidy) }));
  // The commas in "007 Lee, Ann" part no columns.
  const isTyped = ({ cells }: Row): boolean =>
    cells.length === 1 || (cells.length === 2 && /^\S*\d\S* \S/.test(cells[0]) && !/\d/.test(cells[1]));
  return rows.every(isTyped)
    ? rows.map((row) => ({ ...row, cells: splitTyped(row.cells.join(', ')) }))
    : rows;
}

/** The heading row's place, or -1. */
function headingAt(rows: Row[]): number {
  const counts = rows.slice(0, HEADING_WITHIN).map(({ cells }) => headingsIn(cells));
  const most = Math.max(0, ...counts);
  const known = counts.indexOf(most);
  if (most >= 2 || (most === 1 && rows[known].cells.length > 1 && !rows[known].cells.some(looksLikeId)))
    return known;
  const first = rows.findIndex(({ cells }) => cells.some(looksLikeId) && cells.filter(Boolean).length > 1);
  return first > 0 && rows[first - 1].cells.filter(Boolean).length > 1 ? first - 1 : -1;
}

/** Reads a class list as a registrar or a course's platform exports it, or as someone types it. IDs stay text. */
export function readClassList(file: Uint8Array, chosen: ClassListQuery = {}): ClassList {
  const { grids, encoding, warnings } = readGrids(file, undefined, true);
  const sheets = grids
    .filter(({ hidden, rows }) => !hidden && rows.length > 0)
    .map((grid) => ({ name: grid.name, rows: rowsOf(grid) }));
  const sheet = sheets.find(({ rows }) => headingAt(rows) >= 0) ?? sheets.at(0);
  const at = sheet ? headingAt(sheet.rows) : -1;
  const headings = sheet?.rows[at]?.cells ?? [];
  const isHeading = ({ cells }: Row): boolean => cells.join() === headings.join();
  const rows =
    sheet?.rows
      .slice(at + 1)
      .filter((row) => !isHeading(row) && !row.cells.some((cell) => NOBODY.test(cell))) ?? [];
  if (rows.length === 0)
    throw unreadable('The list has no students. Give each a line with an ID and a name.');

  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), headings.length);
  const columns = guessColumns(
    headings,
    rows.slice(0, 200).map(({ cells }) => cells),
    width,
  );
  if (chosen.id !== undefined) columns.id = Number(chosen.id);
  if (chosen.name !== undefined) columns.name = chosen.name.split(',').map(Number);
  if (columns.id === undefined)
    throw unreadable(
      'No column holds IDs. Give each student an ID and a name, under the headings "ID" and "Name".',
    );

  const notes: string[] = [];
  const roster = studentsIn(rows, { ...columns, id: columns.id }, notes);
  if (columns.name.length === 0)
    notes.push('No column holds names, so students go by their IDs, which others will see.');
  if (
    rows.some(({ raw }) => typeof raw[columns.id!] === 'number') &&
    new Set(roster.map(({ id }) => id.length)).size > 1
  )
    notes.push(
      'The workbook holds IDs as numbers of different lengths. Check that none has lost a leading zero.',
    );
  const damaged = roster.find(({ id, name }) => `${id}${name}`.includes('\ufffd'));
  if (damaged) notes.push(`Some letters could not be read, as in ${damaged.name} (${damaged.id}).`);
  if (sheets.length > 1) notes.push(`Only the sheet "${sheet!.name}" was read.`);
  if (warnings.length > 0)
    notes.push(`The file was read as ${encoding}. If names look wrong, copy its cells and paste them.`);
  const titles = Array.from({ length: width }, (_, column) => headings[column] || `Column ${column + 1}`);
  return { roster, columns: titles, idColumn: columns.id, nameColumns: columns.name, notes };
}

function studentsIn(rows: Row[], columns: Columns & { id: number }, notes: string[]): RosterEntry[] {
  const students = new Map<string, { row: number; entry: RosterEntry }>();
  const leftOut = {
    'with no ID': [] as string[],
    'with no name': [] as string[],
    'as staff': [] as string[],
    'as repeats': [] as string[],
  };
  for (const { number, cells } of rows) {
    const cell = (column?: number): string => cells[column ?? -1] ?? '';
    const id = cell(columns.id);
    const name = (columns.name.length > 0 ? columns.name.map(cell).join(' ').trim() : id)
      .slice(0, GAME_LIMITS.listedNameLength)
      .replace(/\p{Cs}/u, '');
    const earlier = students.get(id);
    const skip = (reason: keyof typeof leftOut): void =>
      void leftOut[reason].push(`row ${number} (${name || id || cells.find(Boolean)})`);
    if (!cells.some(Boolean)) continue;
    if (!id) skip('with no ID');
    else if (!name) skip('with no name');
    else if (STAFF.test(cell(columns.role))) skip('as staff');
    else if (earlier?.entry.name === name) skip('as repeats');
    else {
      checkId(id, number);
      if (earlier)
        throw unreadable(
          `Rows ${earlier.row} and ${number} give the ID ${id} to both ${earlier.entry.name} and ${name}.`,
        );
      const role = ROLES.find((role) => role === cell(columns.role).toLowerCase());
      const pair = cell(columns.pair).slice(0, GAME_LIMITS.titleLength) || undefined;
      students.set(id, {
        row: number,
        entry: { id, name, role, pair, extraTime: factorOf(cell(columns.extraTime), number) },
      });
    }
  }
  for (const [reason, named] of Object.entries(leftOut)) {
    const more = named.length > ROWS_NAMED ? ` and ${named.length - ROWS_NAMED} more` : '';
    if (named.length > 0) notes.push(`Left out ${reason}: ${named.slice(0, ROWS_NAMED).join(', ')}${more}.`);
  }
  if (students.size === 0) throw unreadable(`No row has both an ID and a name. ${notes.join(' ')}`.trim());
  if (students.size > GAME_LIMITS.players)
    throw new Refusal(
      'too-large',
      `The list has ${students.size} students, and a session takes ${GAME_LIMITS.players}.`,
    );
  return [...students.values()].map(({ entry }) => entry);
}

function checkId(id: string, row: number): void {
  if (/^\d[.,]\d+e\+\d+$/i.test(id))
    throw unreadable(
      `Row ${row} has the ID ${id}: a spreadsheet has rounded it. Export the list again, and upload it unopened.`,
    );
  if (id.length > GAME_LIMITS.studentIdLength)
    throw unreadable(`Row ${row} has an ID of more than ${GAME_LIMITS.studentIdLength} characters.`);
}

/** 1.5, ×1.5, 150%, 50% and +50% all mean time and a half. A bare 100% could mean either, so it is refused. */
function factorOf(text: string, row: number): number | undefined {
  if (/^(|-|0%?|no|none)$/i.test(text)) return undefined;
  const [, plus, digits, percent] = /^(\+?)[x×]? ?(\d+(?:[.,]\d+)?) ?(?:(%)|[x×])?$/i.exec(text) ?? [];
  const value = Number(digits?.replace(',', '.')) / (percent ? 100 : 1);
  const factor = plus || value < 1 ? 1 + value : value;
  if (factor >= 1 && factor <= 5 && !(percent && !plus && value === 1)) return factor;
  throw unreadable(
    `Row ${row} has the extra time "${text}". Write a factor from 1 to 5, such as 1.5 for time and a half.`,
  );
}
