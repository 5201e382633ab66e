import { CURRENCY } from './vocabulary.js';

export type DecimalMark = 'point' | 'comma';

/** A number's value under each decimal mark by which it is well formed. "1,234" has two. */
export interface NumberReading extends Partial<Record<DecimalMark, number>> {
  /** What stood beside the digits, or ''. */
  unit: string;
}

const SHAPE = new RegExp(
  `^'?(?<open>\\()?(?<sign>[-+])? ?(?:(?<currency>${CURRENCY}) ?(?<lateSign>-)?)?` +
    `(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]-|(?<![.,]\\d+)\\.$)?(?<exponent>e[-+]?\\d{1,3})?(?<trailingSign>-)?` +
    ` ?(?<unit>[\\p{L}\\p{Sc}%][\\p{L}\\p{M}./ ]{0,19}(?:(?<=m)\\^?3(?:/\\p{L}+)?)?)?(?<close>\\))?$`,
  'u',
);

/** Groups of three under one separator, or India's twos before a last three. */
const grammar = (group: string, mark: string): RegExp =>
  new RegExp(
    `^(?:\\d*|[1-9]\\d{0,2}([${group}' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[${group}]\\d\\d)+(?<=,\\d\\d),\\d{3})(?:[${mark}]\\d+)?$`,
  );

const GRAMMARS = { point: grammar(',', '.'), comma: grammar('.', ',') };

/** Takes plain text. A minus sign on either side, or an accountant's brackets, make it negative. */
export function parseNumber(text: string): NumberReading | undefined {
  if (/^\d+$/.test(text)) return { point: Number(text), comma: Number(text), unit: '' };
  const parts: Partial<Record<string, string>> | undefined = SHAPE.exec(text)?.groups;
  if (!parts?.digits || Boolean(parts.open) !== Boolean(parts.close)) return undefined;
  const { digits, exponent = '' } = parts;
  const sign = parts.open || parts.sign === '-' || parts.lateSign || parts.trailingSign ? -1 : 1;
  const valueUnder = (mark: DecimalMark, symbol: string): number | undefined => {
    // A mantissa has no thousands separator.
    if (!GRAMMARS[mark].test(digits) || (exponent && /\D/.test(digits.replace(symbol, '')))) return undefined;
    const [whole, fraction = ''] = digits.split(symbol);
    return sign * Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`) + 0;
  };
  const point = valueUnder('point', '.');
  const comma = valueUnder('comma', ',');
  if (point === undefined && comma === undefined) return undefined;
  return { point, comma, unit: (parts.unit ?? parts.currency ?? '').trim() };
}
