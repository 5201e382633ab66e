import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { type Demand, distributionOf, parse, Refusal } from '@raildeal/model';
import { type FitAnswer, fitQuerySchema } from '@raildeal/protocol';
import Table from 'cli-table3';
import type { Command } from 'commander';

interface FitOptions {
  json?: true;
  sumByDate?: true;
}

export function addFitCommand(program: Command): void {
  program
    .command('fit')
    .description('fit demand to the daily volumes in a CSV, TSV or xlsx file')
    .argument('<file>', 'the file, or - for standard input')
    .option('--column <name>', 'the volumes: a heading, a number from 1, or a letter')
    .option('--sheet <name>', "a workbook's sheet: a name, or a number from 1")
    .option('--decimal <mark>', 'point or comma, where 1,234 could be either')
    .option('--date-order <order>', 'dmy, mdy or ymd, where 01/02/03 could be any')
    .option('--encoding <name>', "a text file's encoding, such as windows-874")
    .option('--sum-by-date', 'add up the rows of each date')
    .option('--json', 'print the answer of POST /analysis/fit')
    .action(run);
}

/** Stops once past `limit`, which is enough for the reader to refuse the file. */
async function readUpTo(file: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === '-'
      ? process.stdin
      : createReadStream(file)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > limit) break;
    }
  } catch (error) {
    const { errno = 0, code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
    throw new Refusal('unreadable', `Cannot read ${file}: ${cause}.`);
  }
  return Buffer.concat(chunks);
}

/** Messages name options as the API does; here they are flags. */
const withFlags = (message: string): string =>
  message.replace(
    /(?<=^|[Ss]et )(column|sheet|decimal|dateOrder|encoding|sumByDate)\b/g,
    (option) => `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
  );

async function run(file: string, { json, sumByDate, ...texts }: FitOptions): Promise<void> {
  // Loaded here, so that the other commands start without the file readers.
  const { FILE_LIMITS, fitFile } = await import('@raildeal/tabular');
  const bytes = await readUpTo(file, FILE_LIMITS.bytes);
  try {
    const answer = fitFile(bytes, { ...parse(fitQuerySchema, texts), sumByDate });
    console.log(json ? JSON.stringify(answer, null, 2) : report(answer));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, withFlags(error.message), error.field) : error;
  }
}

const figure = (value: number): string =>
  value.toLocaleString(
    'en-US',
    Math.abs(value) < 1e5 ? { maximumSignificantDigits: 5 } : { maximumFractionDigits: 0 },
  );

function parametersOf(demand: Demand): string {
  if (demand.family === 'mixture') {
    const atZero = 1 - distributionOf(demand).survival(0);
    return `${parametersOf(demand.parts[1].demand)}, ${(100 * atZero).toFixed(1)}% at zero`;
  }
  return Object.entries(demand)
    .flatMap(([name, value]) => (typeof value === 'number' ? `${name} ${figure(value)}` : []))
    .join(', ');
}

function report(answer: FitAnswer): string {
  const { observations, column, sheet, dates, unit, fits, patterns, warnings } = answer;
  const table = new Table({
    head: ['Fit, best first', 'Parameters', 'Mean', 'AIC', 'KS'],
    colAligns: ['left', 'left', 'right', 'right', 'right'],
    style: { head: [], border: [], compact: true },
  });
  for (const { family, demand, mean, aic, ks } of fits) {
    table.push([family, parametersOf(demand), figure(mean), aic.toFixed(1), ks.toFixed(3)]);
  }
  const source = `column "${column}"${sheet ? ` of sheet ${JSON.stringify(sheet)}` : ''}`;
  return [
    `${figure(observations)} ${observations === 1 ? 'day' : 'days'} from ${source}${dates ? `, ${dates.first} to ${dates.last}` : ''}`,
    `Mean ${figure(answer.mean)}${unit ? ` ${unit}` : ''} per day, standard deviation ${figure(answer.sd)}, from ${figure(answer.min)} to ${figure(answer.max)}`,
    table.toString(),
    `For a scenario: "demand": ${JSON.stringify(fits[0].demand)}`,
    ...patterns.map(
      ({ kind, groups }) =>
        `Mean by ${kind}: ${groups.map(({ name, mean }) => `${name.slice(0, 3)} ${figure(mean)}`).join('; ')}`,
    ),
    ...warnings.map((warning) => `Warning: ${withFlags(warning)}`),
  ].join('\n');
}
