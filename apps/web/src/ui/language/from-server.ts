import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { speaksEnglish } from './locales.js';

// The server speaks English, which programs rely on. What it may say to a student is listed in server-words.ts,
// and is looked up here by its text, with each number as a placeholder.

const NUMBER = /\d+(?:[.,e]\d+)*/g;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function idOf(text: string): string {
  let index = 0;
  return text.replace(NUMBER, () => `{${index++}}`);
}

export const isBuiltIn = (text: string): boolean =>
  !speaksEnglish() && Object.hasOwn(i18n.messages, idOf(text));

const translation = (text: string): string | undefined =>
  isBuiltIn(text) ? i18n._(idOf(text), { ...text.match(NUMBER) }) : undefined;

/**
 * The name of a lesson, stage, bot or unit, to stand in a sentence: translated if it is built in, and otherwise
 * as typed. A right-to-left name is isolated, as by `bdi`, so that it cannot reorder the words around it.
 */
export function builtInName(name: string): string {
  // Lingui would decode a typed `\x41`, so an invisible joiner breaks it up.
  const typed = name.replace(/\\(?=[ux])/g, '\\\u2060');
  return translation(name) ?? (RIGHT_TO_LEFT.test(name) ? `\u2068${typed}\u2069` : typed);
}

export interface Refused {
  code?: string;
  message: string;
}

const BY_CODE: Record<string, MessageDescriptor> = {
  invalid: msg`That cannot be accepted. Check what you entered.`,
  unauthorized: msg`This link or seat is no longer valid. Ask the host.`,
  forbidden: msg`That is not allowed here.`,
  'not-found': msg`That could not be found.`,
  closed: msg`It is too late for that.`,
  stale: msg`The game has moved on.`,
  'not-your-turn': msg`It is not your turn.`,
  throttled: msg`Too many tries. Wait a moment.`,
};

/** A refusal in the page's language. One without a translation is told by its kind, and then in English. */
export function refusalInWords({ code = '', message }: Refused): string {
  if (speaksEnglish()) return message;
  return translation(message) ?? `${t(BY_CODE[code] ?? msg`That did not work. Try again.`)} (${message})`;
}
