import { i18n } from '@lingui/core';
import type { Language } from '@raildeal/protocol';
import { createContext, use, useEffect, useState } from 'react';
import { loadLanguage } from './catalogues.js';
import { bestLanguage, READER_LOCALES } from './locales.js';

const STORED = 'raildeal.language';

export interface LanguageChoice {
  /** Absent until a catalogue has arrived. */
  shown?: Language;
  /** Whether the wanted catalogue could not be fetched. */
  failed: boolean;
  /** Absent where the reader has no say. */
  choose?: (language: Language) => void;
  impose: (language?: Language) => void;
}

export const LanguageContext = createContext<LanguageChoice | undefined>(undefined);

function firstChoice(): Language {
  try {
    return bestLanguage([localStorage.getItem(STORED) ?? '', ...READER_LOCALES]);
  } catch {
    return bestLanguage(READER_LOCALES);
  }
}

/**
 * Keeps the page in its language. Messages are looked up as they are drawn, so the component that calls this must
 * draw the whole page: a change of language then redraws everything, and loses nothing that was typed.
 */
export function useLanguageChoice(englishOnly: boolean): LanguageChoice {
  const [chosen, setChosen] = useState(firstChoice);
  const [imposed, impose] = useState<Language>();
  const [{ shown, failed }, setState] = useState<Pick<LanguageChoice, 'shown' | 'failed'>>({ failed: false });
  const wanted = englishOnly ? 'en' : (imposed ?? chosen);

  useEffect(() => {
    let current = true;
    loadLanguage(wanted).then(
      () => {
        if (!current) return;
        i18n.activate(wanted);
        document.documentElement.lang = wanted;
        setState({ shown: wanted, failed: false });
      },
      () => current && setState((last) => ({ ...last, failed: true })),
    );
    return () => void (current = false);
  }, [wanted]);

  function choose(language: Language): void {
    setChosen(language);
    try {
      localStorage.setItem(STORED, language);
    } catch {
      // A browser that forbids storage keeps the choice until the page is closed.
    }
  }

  if (englishOnly) return { shown: shown === 'en' ? shown : undefined, failed, impose };
  return { shown, failed, impose, choose };
}

/** Overrules the reader's choice for as long as the component is shown. */
export function useImposedLanguage(language?: Language | null): void {
  const impose = use(LanguageContext)?.impose;
  useEffect(() => {
    impose?.(language ?? undefined);
    return () => impose?.(undefined);
  }, [impose, language]);
}
