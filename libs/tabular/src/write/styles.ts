import { escape, MAIN } from './xml.js';

export interface Style {
  /** A number format's code. */
  code?: string;
  heading?: boolean;
  right?: boolean;
  wrap?: boolean;
}

const FIRST_CUSTOM_FORMAT = 164;

const FONTS_FILLS_AND_BORDERS =
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF3"/></patternFill></fill></fills>' +
  '<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>' +
  '<border><left/><right/><top/><bottom style="thin"/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';

function indexIn(items: string[], item: string): number {
  const index = items.indexOf(item);
  return index >= 0 ? index : items.push(item) - 1;
}

/** The cell styles that a workbook has used so far. */
export class Styles {
  private readonly codes: string[] = [];
  private readonly cells = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'];

  idOf({ code, heading, right, wrap }: Style): number {
    const format = code ? FIRST_CUSTOM_FORMAT + indexIn(this.codes, code) : 0;
    const look = heading ? 'fontId="1" fillId="2" borderId="1"' : 'fontId="0" fillId="0" borderId="0"';
    // It keeps headings apart. LibreOffice would indent only some of the numbers below them.
    const indent = heading || !right ? ' indent="1"' : '';
    const alignment = `vertical="${heading ? 'bottom' : 'top'}" horizontal="${right ? 'right' : 'left'}"${indent}`;
    return indexIn(
      this.cells,
      `<xf numFmtId="${format}" ${look} xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">` +
        `<alignment ${alignment}${heading || wrap ? ' wrapText="1"' : ''}/></xf>`,
    );
  }

  *xml(): Generator<string> {
    const formats = this.codes.map(
      (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escape(code)}"/>`,
    );
    yield (
      `<styleSheet xmlns="${MAIN}">` +
      (formats.length ? `<numFmts count="${formats.length}">${formats.join('')}</numFmts>` : '') +
      `${FONTS_FILLS_AND_BORDERS}<cellXfs count="${this.cells.length}">${this.cells.join('')}</cellXfs>` +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    );
  }
}
