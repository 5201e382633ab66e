import { posix } from 'node:path';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import { DAY_MS, UNIX_EPOCH_SERIAL } from '../sheet.js';
import { type Grid, GridBudget, type GridCell, type GridRow, MAX_TEXT_LENGTH } from './grid.js';
import { type Archive, damaged } from './unzip.js';
import { walkXml } from './walk-xml.js';

// Sheets are streamed into sparse rows. read-excel-file fills a sheet's whole rectangle, which one far cell
// makes 17 billion cells.

const LAST_SERIAL = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1_462;
const MAX_FORMAT_LENGTH = 255;

interface CellStyle {
  isDate?: boolean;
  /** The width to which a format such as 000000 pads a number. */
  digits?: number;
}

interface Workbook {
  strings: string[];
  styles: CellStyle[];
  keepsZeros: boolean;
  epochSerial: number;
  budget: GridBudget;
}

function relationsOf(archive: Archive, part: string): { id: string; type: string; path: string }[] {
  const folder = posix.dirname(part);
  const relations: ReturnType<typeof relationsOf> = [];
  walkXml(archive.read(posix.join(folder, '_rels', `${posix.basename(part)}.rels`)), {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const target = attribute('Target');
      const path = target.startsWith('/') ? target.slice(1) : posix.join(folder, target);
      if (
        relations.push({ id: attribute('Id'), type: posix.basename(attribute('Type')), path }) >
        100 * FILE_LIMITS.sheets
      ) {
        throw tooLarge('sheets');
      }
    },
  });
  return relations;
}

const unescape = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();

/** Collects the text of `t` and `v` elements, leaving out the phonetic guides of Japanese text. */
class TextCollector {
  private collected = '';
  private inside = false;
  private phonetic = false;

  enter(tag: string, entering: boolean): void {
    if (tag === 'rPh') this.phonetic = entering;
    else if (tag === 't' || tag === 'v') this.inside = entering;
  }

  add(text: string): void {
    if (this.inside && !this.phonetic) this.collected += text;
  }

  take(): string {
    const text = unescape(this.collected.slice(0, MAX_TEXT_LENGTH));
    this.collected = '';
    return text;
  }
}

function readStrings(xml: Buffer): string[] {
  const strings: string[] = [];
  const collector = new TextCollector();
  walkXml(xml, {
    open: (tag) => collector.enter(tag, true),
    text: (text) => collector.add(text),
    close(tag) {
      collector.enter(tag, false);
      if (tag === 'si' && strings.push(collector.take()) > FILE_LIMITS.cells) throw tooLarge('cells');
    },
  });
  return strings;
}

/** ECMA-376 §18.8.30, with the East Asian and Thai built-in formats. */
const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[0146]|5[0-478]|7[1-47]|81)$/;

function readStyles(xml: Buffer): CellStyle[] {
  const custom = new Map<string, CellStyle>();
  const styles: CellStyle[] = [];
  let inCellStyles = false;
  walkXml(xml, {
    open(tag, attribute) {
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag === 'numFmt' && styles.length === 0) {
        const code = attribute('formatCode').slice(0, MAX_FORMAT_LENGTH);
        const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
        custom.set(attribute('numFmtId'), {
          isDate: /[dyวป]|mmm|bb/i.test(bare) && !/#|general|standard/i.test(bare),
          digits: /^0+$/.exec(code)?.[0].length,
        });
      }
      if (tag === 'xf' && inCellStyles) {
        const id = attribute('numFmtId');
        styles.push(custom.get(id) ?? { isDate: BUILT_IN_DATES.test(id) });
      }
    },
    close: (tag) => (inCellStyles &&= tag !== 'cellXfs'),
  });
  return styles;
}

function cellOf(text: string, type: string, style: string, workbook: Workbook): GridCell {
  if (text === '') return undefined;
  if (type === 's') return workbook.strings[Number(text)] || undefined;
  if (type === 'b') return text === '0' ? 'FALSE' : 'TRUE';
  const value = Number(text);
  if ((type !== '' && type !== 'n') || !Number.isFinite(value)) return text;
  const { isDate, digits } = workbook.styles[Number(style)] ?? {};
  if (workbook.keepsZeros && digits && digits > 1 && /^\d+$/.test(text)) return text.padStart(digits, '0');
  return isDate && value >= 1 && value <= LAST_SERIAL
    ? new Date(Math.floor(value + 1e-8 - workbook.epochSerial) * DAY_MS)
    : value;
}

function columnOf(reference: string): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function readRows(xml: Buffer, workbook: Workbook): GridRow[] {
  const rows: GridRow[] = [];
  const collector = new TextCollector();
  let row: GridRow = { number: 0, cells: [] };
  let cell = { column: -1, type: '', style: '', formula: false };
  walkXml(xml, {
    open(tag, attribute) {
      if (tag === 'c') {
        const column = columnOf(attribute('r')) ?? cell.column + 1;
        cell = { column, type: attribute('t'), style: attribute('s'), formula: false };
      } else if (tag === 'row') {
        const number = attribute('r');
        row = { number: /^[1-9]\d{0,8}$/.test(number) ? Number(number) : row.number + 1, cells: [] };
        cell.column = -1;
      } else if (tag === 'f') cell.formula = true;
      else collector.enter(tag, true);
    },
    text: (text) => collector.add(text),
    close(tag) {
      if (tag === 'c') {
        const value = cellOf(collector.take(), cell.type, cell.style, workbook);
        if (value !== undefined) row.cells[cell.column] = value;
        else if (cell.formula && cell.type !== 'str')
          row.cells[cell.column] = 'a formula with no saved result';
      } else if (tag === 'row') workbook.budget.add(rows, row);
      else collector.enter(tag, false);
    },
  });
  return rows;
}

/** With `keepsZeros`, a number that is shown with leading zeros is read as that text. */
export function readXlsx(archive: Archive, keepsZeros = false): Grid[] {
  const main = relationsOf(archive, '').find(({ type }) => type === 'officeDocument');
  if (!main) throw damaged();
  const relations = relationsOf(archive, main.path);
  const partOf = <Item>(type: string, read: (xml: Buffer) => Item[]): Item[] => {
    const path = relations.find((relation) => relation.type === type)?.path;
    return path !== undefined && archive.has(path) ? read(archive.read(path)) : [];
  };
  const workbook: Workbook = {
    strings: partOf('sharedStrings', readStrings),
    styles: partOf('styles', readStyles),
    keepsZeros,
    epochSerial: UNIX_EPOCH_SERIAL,
    budget: new GridBudget(),
  };
  const tabs: { name: string; hidden: boolean; id: string }[] = [];
  walkXml(archive.read(main.path), {
    open(tag, attribute) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attribute('date1904'))) {
        workbook.epochSerial = UNIX_EPOCH_SERIAL - DAYS_FROM_1900_TO_1904;
      }
      if (tag !== 'sheet') return;
      const name = unescape(attribute('name').slice(0, 100));
      tabs.push({ name, hidden: /hidden/i.test(attribute('state')), id: attribute('id') });
      if (tabs.length > FILE_LIMITS.sheets) throw tooLarge('sheets');
    },
  });
  return tabs.flatMap(({ name, hidden, id }) => {
    const relation = relations.find((relation) => relation.id === id);
    if (!relation) throw damaged();
    return relation.type === 'worksheet'
      ? [{ name, hidden, rows: readRows(archive.read(relation.path), workbook) }]
      : [];
  });
}
