import { i18n } from '@lingui/core';
import { type Language, LANGUAGES } from '@raildeal/protocol';

/** The browser's languages, best first. Some systems report a tag that `Intl` refuses, such as `en-US@posix`. */
export const READER_LOCALES = (
  typeof navigator === 'undefined' ? [] : [navigator.language, ...(navigator.languages ?? [])]
).flatMap((tag) => {
  try {
    return Intl.getCanonicalLocales(tag);
  } catch {
    return [];
  }
});

const baseOf = (tag: string): string => tag.split('-')[0];

/** The language that serves the first of these tags that any does. */
export function bestLanguage(tags: readonly string[]): Language {
  const languages = Object.keys(LANGUAGES) as Language[];
  const serving = (tag: string): Language | undefined =>
    languages.find((language) => language === tag) ??
    languages.find((language) => baseOf(language) === baseOf(tag));
  return tags.map(serving).find(Boolean) ?? 'en';
}

i18n.loadAndActivate({ locale: 'en', messages: {} });

export const speaksEnglish = (): boolean => i18n.locale === 'en';

/** The page's language, as the reader's region writes it. A tag that names a script is kept, as a region may use another. */
export function pageLocale(): string {
  return READER_LOCALES.find((tag) => baseOf(tag) === i18n.locale) ?? i18n.locale;
}
