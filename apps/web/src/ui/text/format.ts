import { pageLocale, READER_LOCALES } from '../language/locales.js';

/** Separators are the reader's own, as on their keyboard. Words are the page's. */
const [LOCALE] = READER_LOCALES;
const formats = new Map<string, Intl.NumberFormat>();

function formatIn(locale: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = `${locale} ${JSON.stringify(options)}`;
  const known = formats.get(key) ?? new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options });
  formats.set(key, known);
  return known;
}

function format(value: number, options: Intl.NumberFormatOptions): string {
  if (!Number.isFinite(value)) return '–';
  const known = formatIn(LOCALE, options);
  const text = known.format(value);
  return /[1-9]/.test(text) ? text.replace('-', '−') : known.format(0);
}

export const DECIMAL_MARK = format(1.5, {}).includes(',') ? ',' : '.';

export function formatNumber(value: number, decimals = 0): string {
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** Whole units for a large amount, and three digits for a small one. */
export function formatAmount(value: number): string {
  if (Math.abs(value) >= 100 || Math.abs(value) < 1e-9) return formatNumber(value);
  return format(value, { maximumSignificantDigits: 3 });
}

/** Every digit that a price was given with. */
export function formatExact(value: number): string {
  return format(value, { maximumSignificantDigits: 15 });
}

/** For axes: 150K. */
export function formatCompact(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const marks: Record<string, string> = { decimal: DECIMAL_MARK, group: '', minusSign: '−' };
  return formatIn(pageLocale(), { notation: 'compact', maximumSignificantDigits: 6 })
    .formatToParts(value || 0)
    .map((part) => marks[part.type] ?? part.value)
    .join('');
}

export function formatPercent(share: number, decimals = 0): string {
  return format(share, {
    style: 'percent',
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatAmount(count)} ${count === 1 ? singular : plural}`;
}

export function formatTime(time: number): string {
  return new Date(time).toLocaleString(pageLocale(), { dateStyle: 'medium', timeStyle: 'short' });
}

/** With its time zone, since a student may be far from the class. */
export function formatDeadline(time: number): string {
  return new Date(time).toLocaleString(pageLocale(), {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}

/** 1:05, or 2:01:05 from an hour up. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.max(0, Math.ceil(milliseconds / 1000));
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const padded = (part: number): string => String(part).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
