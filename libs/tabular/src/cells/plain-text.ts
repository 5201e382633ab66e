/** No number, date or label is longer, and the bound keeps every pattern's cost per cell constant. */
export const MAX_CELL_LENGTH = 100;

/** The zeros of Thai, Lao, Devanagari, Arabic and Persian digits end in hexadecimal 0 or 6. */
const digitOf = (digit: string): string =>
  String((digit.charCodeAt(0) - (digit >= '०' && digit <= '९' ? 6 : 0)) % 16);

/** Lower case, with ordinary digits, signs and single spaces, and nothing invisible. */
export function plainText(text: string): string {
  const short = text.slice(0, MAX_CELL_LENGTH);
  if (/^[!-~]*$/.test(short)) return short.toLowerCase();
  return (
    short
      // A footnote mark must not become one more digit.
      .replace(/(?<=\d)\p{No}/gu, '*')
      .replace(/[’‘´ʼ٬]/g, "'")
      .normalize('NFKC')
      .replaceAll('\u0e4d\u0e32', 'ำ')
      .replace(/[๐-๙໐-໙०-९٠-٩۰-۹]/g, digitOf)
      .replaceAll('٫', '.')
      .replace(/[\u2010-\u2015\u2212]/g, '-')
      .replace(/\p{Cf}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .toLowerCase()
  );
}

/** Plain text without Latin accents, for comparing names. */
export function fold(text: string): string {
  return plainText(text)
    .normalize('NFD')
    .replace(/(?<=[a-z])[\u0300-\u036f]+/g, '')
    .normalize('NFC');
}

/** `fold` for a title or note, which may be a few cells long. */
export const foldLong = (text: string): string =>
  (text.slice(0, 3 * MAX_CELL_LENGTH).match(/.{1,99}(?:\s|$)|.{1,100}/gsu) ?? []).map(fold).join(' ');
