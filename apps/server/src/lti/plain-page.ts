import { existsSync, readFileSync } from 'node:fs';
import type { Response } from 'express';
import { indexPage, PAGES } from '../http/pages.js';

interface PlainPage {
  title: string;
  lines: string[];
  link?: { label: string; url: string };
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const WORDS_FILE = `${PAGES}/server-words.json`;
/** By language, the translations of English sentences. The pages' build writes them. */
let words: Record<string, Record<string, string>> | undefined;

function languageFor(accepted: string[]): { language: string; say: (english: string) => string } {
  words ??= existsSync(WORDS_FILE) ? (JSON.parse(readFileSync(WORDS_FILE, 'utf8')) as typeof words)! : {};
  const known = ['en', ...Object.keys(words)];
  const stem = (tag: string): string => tag.split('-')[0].toLowerCase();
  const language = accepted.flatMap((tag) => known.filter((one) => stem(one) === stem(tag)))[0] ?? 'en';
  return { language, say: (english) => escaped(words![language]?.[english] ?? english) };
}

/** What a browser is shown where a launch stops short. It needs no script, and borrows the pages' styles. */
export function sendPlainPage(response: Response, path: string, { title, lines, link }: PlainPage): void {
  const { language, say } = languageFor(response.req.acceptsLanguages());
  const links = indexPage(path).match(/<link rel="(stylesheet|icon)"[^>]*>/g) ?? [];
  const button =
    link &&
    `<a class="button primary" target="_blank" rel="noopener" href="${escaped(link.url)}">${say(link.label)}</a>`;
  response.type('html').send(`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${say(title)} · Raildeal</title>
${links.join('\n')}
<header class="masthead"><div class="row"><span class="brand"><img src="${path}/icon.svg" alt="" width="30" height="30">Raildeal</span></div></header>
<main class="stack narrow"><div class="card stack">
<h1>${say(title)}</h1>
${lines.map((line) => `<p>${say(line)}</p>`).join('\n')}
${button ?? ''}
</div></main>
</html>`);
}
