import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { parse, Refusal } from '@raildeal/input';
import { type Demand, distributionOf } from '@raildeal/model';
import { type FitAnswer, type FitQuery, fitQuerySchema } from '@raildeal/protocol';
import Table from 'cli-table3';
import type { Command } from 'commander';

interface FitOptions {
  json?: true;
  sumByDate?: boolean;
}

export function addFitCommand(program: Command): void {
  program
    .command('fit')
    .description('fit demand to the volumes in a CSV, TSV or xlsx file')
    .argument('<file>', 'the file, or - for standard input')
    .option('--column <name>', 'the volumes: a heading, a number from 1, or a letter')
    .option('--sheet <name>', "a workbook's sheet: a name, or a number from 1")
    .option('--decimal <mark>', 'point or comma, where 1,234 could be either')
    .option('--date-order <order>', 'dmy, mdy or ymd, where 01/02/03 could be any')
    .option('--encoding <name>', "a text file's encoding, such as windows-874")
    .option('--sum-by-date', 'add up the rows of each date')
    .option('--no-sum-by-date', 'keep each row on its own')
    .option('--period <length>', 'day, week, month, quarter or year: how long a time each row covers')
    .option('--period-value <meaning>', "total or daily: what a week's, month's or year's row holds")
    .option('--spread <share>', "for such rows, a day's standard deviation as a share of the average")
    .option(
      '--where <heading:value>',
      'keep those rows; repeat it for several, or give * for all',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--missing <meaning>', 'zero or skip: dates with no row had no demand, or no service')
    .option('--duplicates <action>', 'drop or keep rows that are exact copies')
    .option('--cumulative [true|false]', 'take the differences of a running total')
    .option('--scale <factor>', 'multiply the numbers by this, in place of what the file says')
    .option('--whole-loads [true|false]', 'fit the volumes as counts of wagons')
    .option('--from <date>', 'the first date to use, such as 2025-01-31')
    .option('--to <date>', 'the last date to use')
    .option('--exclude <rows>', 'rows of the file to strike out, such as 4,17 or 20-25')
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
  message
    .replace(/Set sumByDate to "true"(.*) or "false"/, 'Set sumByDate$1 or --no-sum-by-date')
    .replace(
      new RegExp(`(?<=^|[Ss]et )(${Object.keys(fitQuerySchema.shape).join('|')})\\b`, 'g'),
      (option) => `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    );

async function run(file: string, { json, ...flags }: FitOptions): Promise<void> {
  // Loaded here, so that the other commands start without the file readers.
  const { FILE_LIMITS, fitFile } = await import('@raildeal/tabular');
  const bytes = await readUpTo(file, FILE_LIMITS.bytes);
  try {
    const texts = Object.entries(flags).map(([name, value]) => [
      name,
      typeof value === 'boolean' ? String(value) : value,
    ]);
    const options = parse(fitQuerySchema, Object.fromEntries(texts));
    const answer = fitFile(bytes, options);
    console.log(json ? JSON.stringify(answer, null, 2) : report(answer, options));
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

function tableOf(fits: FitAnswer['fits']): string {
  const table = new Table({
    head: ['Fit, best first', 'Parameters', 'Mean', 'AIC', 'KS'],
    colAligns: ['left', 'left', 'right', 'right', 'right'],
    style: { head: [], border: [], compact: true },
  });
  for (const { family, demand, mean, aic, ks } of fits) {
    table.push([family, parametersOf(demand), figure(mean), aic.toFixed(1), ks.toFixed(3)]);
  }
  return table.toString();
}

function report(answer: FitAnswer, { spread }: FitQuery): string {
  const { summary, column, sheet, period, wholeLoads, unit, fits, patterns, notes, warnings } = answer;
  const scenario = `For a scenario: "demand": ${JSON.stringify(fits[0].demand)}${wholeLoads ? ', "tankCapacity": 1' : ''}`;
  const range = `from ${figure(answer.min)} to ${figure(answer.max)}`;
  const source = `column "${column}"${sheet ? ` of sheet ${JSON.stringify(sheet)}` : ''}`;
  return [
    `${summary}, from ${source}`,
    `Mean ${figure(answer.mean)}${unit ? ` ${unit}${wholeLoads ? 's' : ''}` : ''} per day, ${period === 'day' ? `standard deviation ${figure(answer.sd)},` : `with each ${period}'s average`} ${range}`,
    ...notes,
    // Averages give a demand only with their spread.
    ...(period === 'day' ? [tableOf(fits), scenario] : spread === undefined ? [] : [scenario]),
    ...patterns.map(
      ({ kind, groups }) =>
        `Mean by ${kind}: ${groups.map(({ name, mean }) => `${name.slice(0, 3)} ${figure(mean)}`).join('; ')}`,
    ),
    ...warnings.map((warning) => `Warning: ${withFlags(warning)}`),
  ].join('\n');
}
