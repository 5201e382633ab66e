import { classDebrief, gradesOf, type Ranks, ranksOf, resultsOf, sheetOf } from '@raildeal/game';
import { EXPORT_SHEETS, type ExportSheet } from '@raildeal/protocol';
import { writeCsv, writeXlsx } from '@raildeal/tabular';
import { serveTasks } from '../workers/serve-tasks.js';
import { openSnapshot, type Snapshot } from './snapshot.js';

type Input<Option = undefined> = [snapshot: Snapshot, option: Option];

const encode = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

const tasks = {
  results: ([snapshot]: Input): Uint8Array => encode(resultsOf(openSnapshot(snapshot))),
  debrief: ([snapshot, audience]: Input<'host' | 'projector'>): Uint8Array =>
    encode(classDebrief(openSnapshot(snapshot), audience)),
  grades: ([snapshot]: Input): Uint8Array => encode(gradesOf(openSnapshot(snapshot))),
  ranks: ([snapshot]: Input): Ranks => ranksOf(openSnapshot(snapshot)),
  csv: ([snapshot, sheet]: Input<ExportSheet>): Uint8Array =>
    writeCsv(sheetOf(openSnapshot(snapshot), sheet)),
  xlsx([snapshot]: Input): Promise<Uint8Array> {
    const session = openSnapshot(snapshot);
    return writeXlsx(EXPORT_SHEETS.map((sheet) => sheetOf(session, sheet)));
  },
};

export type ReportTasks = typeof tasks;
export default serveTasks(tasks);
