import { parse, Refusal } from '@raildeal/input';
import { copyName, isNetworkStudy, parseStudy, type SavedStudy, saveStudySchema } from '@raildeal/protocol';
import { detectAndDecode, writeXlsx } from '@raildeal/tabular';
import * as z from 'zod';
import { serveTasks } from '../workers/serve-tasks.js';
import { networkSheets } from './network-workbook.js';
import { pack, type PackedStudy, type StoredStudy, unpack } from './packed-study.js';
import { sheetsOf } from './workbook.js';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

const encode = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));
const envelopeSchema = saveStudySchema.extend({ study: z.unknown() });

function readJson(bytes: Uint8Array): unknown {
  const { text, guessed } = detectAndDecode(bytes);
  if (guessed) {
    throw new Refusal(
      'unreadable',
      'This file is not in UTF-8 or UTF-16, so its names could be misread. Save it as UTF-8.',
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const place = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Refusal(
      'unreadable',
      `This is not a study: it is not valid JSON${place}. Use a file that Raildeal exported. For a file of volumes, start a new study.`,
    );
  }
}

/** All parsing and encoding is done here, since a study with a long history runs to megabytes. */
const tasks = {
  readStudy: (bytes: Uint8Array): PackedStudy => pack(parseStudy(readJson(bytes))),
  readSave(bytes: Uint8Array): { base: number; study: PackedStudy } {
    const { base, study } = parse(envelopeSchema, readJson(bytes));
    return { base, study: pack(parseStudy(study)) };
  },
  repack: (stored: StoredStudy): PackedStudy => pack(unpack(stored)),
  copy(stored: StoredStudy): PackedStudy {
    const study = unpack(stored);
    return pack({ ...study, name: copyName(study.name) });
  },
  open: ({ id, revision, ...stored }: SavedStudy & StoredStudy): Uint8Array =>
    encode({ id, revision, study: unpack(stored) }),
  json(stored: StoredStudy): NamedFile {
    const study = unpack(stored);
    return { name: study.name, bytes: encode(study) };
  },
  async xlsx(stored: StoredStudy): Promise<NamedFile> {
    const study = unpack(stored);
    const sheets = isNetworkStudy(study) ? await networkSheets(study) : sheetsOf(study);
    return { name: study.name, bytes: await writeXlsx(sheets, study.name) };
  },
};

export type StudyTasks = typeof tasks;
export default serveTasks(tasks);
