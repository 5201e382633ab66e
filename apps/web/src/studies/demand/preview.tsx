import type { FilePreview, FitAnswer, FitQuery } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.js';
import { DataTable } from '../../ui/data-table.js';
import { Checkbox, SelectField } from '../../ui/field.js';
import { formatCount, formatExact } from '../../ui/format.js';
import { Notice } from '../../ui/notice.js';
import { PagedTable } from '../../ui/paged-table.js';
import { inPageWords } from './advice.js';

/** The query of the routes that read a file. */
export type ReadOptions = Partial<Record<keyof FitQuery, string>>;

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
  const choice = (key: keyof ReadOptions, label: string, choices: Record<string, string>): ReactNode => (
    <SelectField
      label={label}
      value={options[key] ? `=${options[key]}` : ''}
      // The sign keeps keys that are numbers in their order, after the first.
      options={{
        '': 'As detected',
        ...Object.fromEntries(Object.entries(choices).map(([value, text]) => [`=${value}`, text])),
      }}
      onChange={(value) =>
        onChange({ ...options, ...(key === 'sheet' && { column: '' }), [key]: value.slice(1) })
      }
    />
  );
  return (
    <div className="fields">
      {preview.sheets.length > 1 &&
        choice('sheet', 'Sheet', Object.fromEntries(preview.sheets.map(({ name }) => [name, name])))}
      {choice('column', 'Volume column', Object.fromEntries(preview.columns.map(({ name }) => [name, name])))}
      {choice('decimal', 'Decimal mark', { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' })}
      {choice('dateOrder', 'Dates', { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' })}
      {preview.format === 'text' && choice('encoding', 'Encoding', ENCODINGS)}
    </div>
  );
}

export function Preview(props: PreviewProps): ReactNode {
  const { preview, fit, options, onChange } = props;
  const { question, columns, rows, dates } = preview;
  const readAs = new Map(fit?.history.slice(0, 100).map(({ row, value }) => [row, formatExact(value)]));
  return (
    <>
      {question && (
        <Notice tone="warn">
          <p>{inPageWords(question.message)}</p>
          <div className="row choices">
            {question.choices.map(({ value, label }) => (
              <Button key={value} compact onClick={() => onChange({ ...options, [question.field]: value })}>
                {label}
              </Button>
            ))}
          </div>
        </Notice>
      )}
      {fit && (
        <p>
          Read <strong>{formatCount(fit.observations, 'day')}</strong> from column <bdi>“{fit.column}”</bdi>
          {preview.sheets.length > 1 && ` of sheet “${fit.sheet}”`}
          {dates && `, ${dates.first} to ${dates.last}`}
          {dates?.missing ? `, with ${formatCount(dates.missing, 'date')} missing.` : '.'}
        </p>
      )}
      {preview.warnings.length > 0 && (
        <Notice tone="warn">
          <ul className="plain-list stack tight">
            {preview.warnings.map((warning) => (
              <li key={warning}>{inPageWords(warning)}</li>
            ))}
          </ul>
        </Notice>
      )}
      {Boolean(dates?.repeated || options.sumByDate) && (
        <Checkbox
          label="Add up the rows of each date"
          checked={Boolean(options.sumByDate)}
          onChange={(checked) => onChange({ ...options, sumByDate: checked ? 'true' : '' })}
        />
      )}
      <DataTable
        label="The file’s first rows"
        textColumns={columns.length + 1}
        columns={[
          'Row',
          ...columns.map(({ name }) => (name === preview.column ? <mark key={name}>{name}</mark> : name)),
          ...(fit ? ['Read as'] : []),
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
        {fit && fit.skipped.length > 0 && (
          <details>
            <summary>{formatCount(fit.skipped.length, 'row')} not read as a day</summary>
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
