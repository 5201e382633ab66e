import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatter } from '@lingui/format-po';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Plugin } from 'vite';

const { expandMacros, usesMacros } = createRequire(import.meta.url)('../../scripts/expand-macros.cjs');

/** Files that a student's first load leaves out. They are fetched through `withAllMessages`. */
const LATER =
  /\/src\/(projector\/|hosting\/|debrief\/(?!rounds-table|step-list)|charts\/(contract-|regions)|ui\/layout\/paged-table)/;

async function read(file: string) {
  const context = { locale: basename(file, '.po'), sourceLocale: 'en', filename: file };
  return formatter().parse(await readFile(file, 'utf8'), context);
}

/** Compiled here, so that the pages need no parser. A message with no translation yet is shown in English. */
async function compile(file: string, part: string) {
  const [source, own] = await Promise.all([read(join(dirname(file), 'en.po')), read(file)]);
  const entries = Object.entries(source).flatMap(([id, { origin = [], message = id, translation }]) => {
    const later = origin.every(([path]) => LATER.test(path));
    // The server's own words are looked up by their English, so English needs none of them.
    const idle = message === id && (basename(file) === 'en.po' || !own[id]?.translation);
    if (idle || origin.every(([path]) => path.endsWith('/plain-pages.ts')) || later !== (part === 'rest'))
      return [];
    const tokens = compileMessageOrThrow(own[id]?.translation || translation || message);
    return [[id, tokens.length === 1 && typeof tokens[0] === 'string' ? tokens[0] : tokens]];
  });
  return Object.fromEntries(entries);
}

/** Each language's translations of what is looked up by its English text. */
async function plainWords() {
  const folder = fileURLToPath(new URL('locales', import.meta.url));
  const words: Record<string, Record<string, string>> = {};
  for (const file of (await readdir(folder)).filter((name) => name.endsWith('.po') && name !== 'en.po')) {
    const entries = Object.entries(await read(join(folder, file))).filter(
      ([id, { message = id, translation }]) => message === id && translation,
    );
    words[basename(file, '.po')] = Object.fromEntries(
      entries.map(([id, { translation }]) => [id, translation]),
    );
  }
  return words;
}

const asHtml = (text: string) => text.replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Expands Lingui's macros, and serves `es.po?first` and `es.po?rest` as modules. */
export function translations(): Plugin {
  return {
    name: 'translations',
    enforce: 'pre',
    load: {
      filter: { id: /\.po\?(first|rest)$/ },
      async handler(id) {
        const [file, part] = id.split('?');
        return { code: `export default ${JSON.stringify(await compile(file, part))};`, moduleType: 'js' };
      },
    },
    async transformIndexHtml(html) {
      const languages = Object.entries(await plainWords());
      return html.replace(/<!--translate: (.*?)-->/g, (_, id: string) =>
        languages.map(([language, words]) => `<p lang="${language}">${asHtml(words[id] ?? '')}</p>`).join(''),
      );
    },
    async generateBundle() {
      this.emitFile({
        type: 'asset',
        fileName: 'server-words.json',
        source: JSON.stringify(await plainWords()),
      });
    },
    transform: {
      filter: { id: /\.tsx?$/, code: '@lingui/' },
      handler: (source, file) =>
        usesMacros(source) ? expandMacros(source, file, { stripMessageField: true }) : null,
    },
  };
}
