import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '@raildeal/input';
import { parseScenario, PRESETS, type Scenario } from '@raildeal/model';

const MOST_MEGABYTES = 4;
const PRESET_NAMES = Object.keys(PRESETS);

export const SCENARIO_HELP = `a JSON file, or a preset: ${PRESET_NAMES.join(', ')}`;

function bytesOf(file: string, presets: string[]): Buffer {
  try {
    if (statSync(file).size <= MOST_MEGABYTES * 2 ** 20) return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') {
      throw new Refusal('not-found', `${file} is neither a file nor a preset (${presets.join(', ')}).`);
    }
    throw new Refusal(
      'unreadable',
      code === 'EISDIR' ? `${file} is a folder, not a file.` : `${file} cannot be read (${code}).`,
    );
  }
  throw new Refusal('too-large', `${file} is over the limit of ${MOST_MEGABYTES} MB.`);
}

function jsonOf(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message
      .replace(/(?:in JSON )?at position (\d+).*/, (_, position: string) => {
        return `on line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}`;
      })
      .replace(/ is not valid JSON$/, '')
      .replace(/[\s\p{Cc}]+/gu, ' ');
    throw new Refusal('unreadable', `${file} is not valid JSON: ${text.trim() ? cause : 'it is empty'}.`);
  }
}

/** `presets` are the names that might have been meant, where there is no such file. */
export async function readJson(file: string, presets: string[]): Promise<unknown> {
  const bytes = bytesOf(file, presets);
  // Loaded here, so that a preset is answered without the spreadsheet libraries.
  const { decodeText } = await import('@raildeal/tabular');
  return jsonOf(decodeText(bytes), file);
}

export async function readScenario(presetOrFile: string): Promise<Scenario> {
  return parseScenario(
    PRESET_NAMES.includes(presetOrFile) ? presetOrFile : await readJson(presetOrFile, PRESET_NAMES),
  );
}
