import { i18n, type Messages } from '@lingui/core';
import type { Language } from '@raildeal/protocol';

type Loaders = Record<string, () => Promise<Messages>>;

/** The build cuts each catalogue in two: what a student needs in order to play, and the rest. */
const PARTS = {
  first: import.meta.glob('../../../locales/*.po', { query: '?first', import: 'default' }) as Loaders,
  rest: import.meta.glob('../../../locales/*.po', { query: '?rest', import: 'default' }) as Loaders,
};
const needed = new Set<keyof typeof PARTS>(['first']);

// The build leaves a message with no placeholders as plain text. With no compiler, Lingui warns each time it shows one.
i18n.setMessagesCompiler((text) => [text]);

/** Fetches as much of a language as the page has needed so far. */
export async function loadLanguage(language: Language): Promise<void> {
  // A set's iterator also reaches a part that is added during the wait.
  for (const part of needed) i18n.load(language, await PARTS[part][`../../../locales/${language}.po`]());
}

/** For `lazy`: fetches code that a student's first load leaves out, together with its messages. */
export function withAllMessages<Module>(load: () => Promise<Module>): () => Promise<Module> {
  return async () => {
    needed.add('rest');
    const [module] = await Promise.all([load(), loadLanguage(i18n.locale as Language)]);
    return module;
  };
}
