import { PERIODS, spellDate } from '@raildeal/model';
import type { FilePreview, FitAnswer } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { SelectField } from '../../ui/forms/field.js';
import { capitalize, formatCount, formatExact } from '../../ui/text/format.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import { inPageWords } from './advice.js';
import { HistoryChart } from './history-chart.js';
import type { ReadOptions } from './read-options.js';
import { Trimming } from './trimming.js';
import { WhatWasRead } from './what-was-read.js';

interface PreviewProps {
  preview: FilePreview;
  fit?: FitAnswer;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

const ROWS_SHOWN = 6;
const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16': 'UTF-16',
  'windows-874': 'Thai (Windows)',
  'windows-1252': 'Western European (Windows)',
  'windows-1250': 'Central European (Windows)',
  'windows-1251': 'Cyrillic (Windows)',
};

function Choices({ preview, options, onChange }: PreviewProps): ReactNode {
  const choice = (
    key: Exclude<keyof ReadOptions, 'where'>,
    label: string,
    choices: Record<string, string>,
  ): ReactNode => (
    <SelectField
      label={label}
      value={options[key] ? `=${options[key]}` : ''}
      // The sign keeps keys that are numbers in their order, after the first.
      options={{
        '': 'As detected',
        ...Object.fromEntries(Object.entries(choices).map(([value, text]) => [`=${value}`, text])),
      }}
      onChange={(value) => onChange({ ...(key !== 'sheet' && options), [key]: value.slice(1) })}
    />
  );
  return (
    <div className="fields">
      {preview.sheets.length > 1 &&
        choice('sheet', 'Sheet', Object.fromEntries(preview.sheets.map(({ name }) => [name, name])))}
      {choice('column', 'Volume column', Object.fromEntries(preview.columns.map(({ name }) => [name, name])))}
      {choice('decimal', 'Decimal mark', { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' })}
      {choice('dateOrder', 'Dates', { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' })}
      {choice(
        'period',
        'Each row covers',
        Object.fromEntries(PERIODS.map((period) => [period, capitalize(period)])),
      )}
      {preview.period !== 'day' &&
        choice('periodValue', 'Each number is', { total: 'Its period’s total', daily: 'A rate per day' })}
      {choice('scale', 'Numbers are in', { 1: 'Ones', 1000: 'Thousands', 1000000: 'Millions' })}
      {choice('sumByDate', 'Rows of one date', { true: 'Add them up', false: 'Keep each on its own' })}
      {choice('missing', 'Dates with no row', { zero: 'No demand', skip: 'No service' })}
      {choice('cumulative', 'A running total', { true: 'Yes', false: 'No' })}
      {choice('wholeLoads', 'Whole wagons', { true: 'Yes', false: 'No' })}
      {preview.groups.map(({ column, values }) => {
        const others = options.where?.filter((condition) => !condition.startsWith(`${column}:`)) ?? [];
        return (
          <SelectField
            key={column}
            label={`Only one ${column}`}
            value=""
            options={Object.fromEntries([
              ['', 'Choose'],
              ...values.map(({ value }) => [`${column}:${value}`, value] as const),
            ])}
            onChange={(condition) => onChange({ ...options, where: [...others, condition] })}
          />
        );
      })}
      {preview.format === 'text' && choice('encoding', 'Encoding', ENCODINGS)}
    </div>
  );
}

export function Preview(props: PreviewProps): ReactNode {
  const { preview, fit, options, onChange } = props;
  const { columns, rows } = preview;
  const answer = (changes: ReadOptions): void => onChange({ ...options, ...changes });
  const from = fit?.drift?.date;
  const readAs = new Map(
    fit?.history.slice(0, 100).map(({ row, value }) => [row, formatExact(Number(value.toPrecision(9)))]),
  );
  return (
    <>
      {fit && (
        <>
          <WhatWasRead summary={fit.summary} choices={fit.notes} warnings={preview.warnings.map(inPageWords)}>
            {from && (
              <div className="row choices">
                <Button compact onClick={() => answer({ from })}>
                  Use only the dates from {spellDate(from)}
                </Button>
              </div>
            )}
          </WhatWasRead>
          <HistoryChart {...fit} />
        </>
      )}
      <DataTable
        label="The file’s first rows"
        textColumns={columns.length + 1}
        columns={[
          'Row',
          ...columns.map(({ name }) => (name === preview.column ? <mark key={name}>{name}</mark> : name)),
          ...(fit ? ['Read as, per day'] : []),
        ]}
        rows={rows
          .slice(0, ROWS_SHOWN)
          .map(({ row, cells }) => [
            row,
            ...columns.map((_, index) => cells[index]),
            ...(fit ? [readAs.get(row) ?? '–'] : []),
          ])}
      />
      <div>
        {fit && <Trimming {...{ fit, options }} onAnswer={answer} />}
        {fit && fit.skipped.length > 0 && (
          <details>
            <summary>{formatCount(fit.skipped.length, 'row')} left out</summary>
            <PagedTable
              label="Rows left out"
              textColumns={3}
              columns={['Row', 'Taken for', 'Content']}
              items={fit.skipped}
              cellsOf={({ row, reason, text }) => [row, reason, text]}
            />
          </details>
        )}
        <details>
          <summary>Read it differently</summary>
          <Choices {...props} />
        </details>
      </div>
    </>
  );
}
