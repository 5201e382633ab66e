import { t } from '@lingui/core/macro';
import { type Language, LANGUAGES } from '@raildeal/protocol';
import { use, type ReactNode } from 'react';
import { LanguageContext } from './choice.js';
import './language.css';

/** A globe over the browser's own menu, so that it can be found and used in any language. */
export function LanguageSwitch(): ReactNode {
  const { shown, choose } = use(LanguageContext) ?? {};
  if (!shown || !choose) return null;
  return (
    <span className="language-switch">
      <select
        aria-label={t`Language`}
        value={shown}
        onChange={({ target }) => choose(target.value as Language)}
      >
        {Object.entries(LANGUAGES).map(([language, name]) => (
          <option key={language} value={language} lang={language}>
            {name}
          </option>
        ))}
      </select>
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d="M2 12a10 10 0 0 0 20 0 10 10 0 0 0-20 0h20M12 2c-6 5-6 15 0 20 6-5 6-15 0-20" />
      </svg>
    </span>
  );
}

export function TranslationNote(): ReactNode {
  const { shown = 'en' } = use(LanguageContext) ?? {};
  if (shown === 'en') return null;
  return (
    <p className="muted small translation-note">
      {t({
        message: 'Translated by an AI model, and not yet reviewed by a person.',
        comment: 'At the foot of every translated page. Once you have reviewed the whole file, say so here.',
      })}
    </p>
  );
}
