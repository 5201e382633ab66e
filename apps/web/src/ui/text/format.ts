/** The reader's locale. Some systems report a tag that `Intl` refuses, such as `en-US@posix`. */
function readerLocale(): string | undefined {
  try {
    return Intl.getCanonicalLocales(navigator.language)[0];
  } catch {
    return undefined;
  }
}

const LOCALE = readerLocale();
const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  if (!Number.isFinite(value)) return '–';
  const key = JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.NumberFormat(LOCALE, { numberingSystem: 'latn', ...options });
  formats.set(key, known);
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
  return format(value, {
    notation: 'compact',
    maximumSignificantDigits: 6,
  });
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
  return new Date(time).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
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
