export interface Reading {
  /** NaN where the text is not a number. */
  value: number;
  /** Whether a reader in another country would take it for another number, as with `1,000`. */
  ambiguous: boolean;
}

/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function withLatinDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    const code = digit.charCodeAt(0);
    const zero = ZEROS.find((first) => code >= first && code < first + 10);
    return zero === undefined ? digit : String(code - zero);
  });
}

/** Reads a number typed with either decimal mark. The reader's own mark settles only the ambiguous case. */
export function readNumber(typed: string, decimalMark: string): Reading {
  const text = withLatinDigits(typed.normalize('NFKC').trim())
    .replace('−', '-')
    .replace('٫', '.')
    .replace(/(\d)[\s'’٬](?=\d{3}(\D|$))/g, '$1');
  const ambiguous = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
  if (ambiguous && !text.includes(decimalMark)) return { value: Number(text.replace(/[.,]/, '')), ambiguous };
  if (/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d{1,2})?$/i.test(text)) {
    return { value: Number(text.replace(',', '.')), ambiguous };
  }
  const grouped = /^([-+]?[1-9]\d{0,2}([.,])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d*))?$/.exec(text);
  const value = grouped ? Number(`${grouped[1].replace(/[.,]/g, '')}.${grouped[3] ?? ''}`) : NaN;
  return { value, ambiguous: false };
}

/** A number as a field shows it: ungrouped, so that it reads back as itself. */
export function spellNumber(value: number | undefined, decimalMark: string): string {
  return value === undefined || Number.isNaN(value) ? '' : String(value).replace('.', decimalMark);
}
