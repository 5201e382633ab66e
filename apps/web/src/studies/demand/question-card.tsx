import { SPREAD_LIMITS } from '@raildeal/model';
import type { FilePreview } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { TextField } from '../../ui/forms/field.js';
import { formatAmount, formatNumber } from '../../ui/text/format.js';
import { NumberField } from '../../ui/forms/number-field.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import { withoutAdvice } from './advice.js';
import type { PageQuestion, ReadOptions } from './read-options.js';
import './demand.css';

interface QuestionCardProps {
  question: PageQuestion;
  preview: FilePreview;
  /** Those so far, to which an answer about routes or products is added. */
  options?: ReadOptions;
  onAnswer: (changes: ReadOptions) => void;
}

const TITLES: Record<PageQuestion['field'], string> = {
  sheet: 'Which sheet holds the history?',
  column: 'Which column holds the volumes?',
  decimal: 'Which is the decimal mark?',
  dateOrder: 'Are these months or days?',
  period: 'How long a time does each figure cover?',
  periodValue: 'Is each row a total, or a rate per day?',
  where: 'Which of these is the demand?',
  duplicates: 'Were these rows pasted twice?',
  cumulative: 'Is this a running total?',
  sumByDate: 'Should the rows of a date be added up?',
  missing: 'What happened on the dates with no row?',
  spread: 'How much does demand vary from day to day?',
};

const VALUES_AT_ONCE = 10;

function Values({
  group,
  onPick,
}: {
  group: FilePreview['groups'][number];
  onPick: (values: string[]) => void;
}): ReactNode {
  const [ticked, setTicked] = useState<string[]>([]);
  const [search, setSearch] = useState('');
  const totals = group.values.filter(({ total }) => total).map(({ value }) => value);
  // A total would count its parts twice, so it is only ever used alone.
  const tick = (value: string): string[] =>
    totals.includes(value) ? [value] : [...ticked.filter((each) => !totals.includes(each)), value];
  return (
    <>
      {group.values.length > VALUES_AT_ONCE && (
        <TextField label="Find" type="search" value={search} onChange={setSearch} />
      )}
      <PagedTable
        label={`The values of ${group.column}`}
        pageSize={VALUES_AT_ONCE}
        columns={[group.column, 'Rows', 'Mean per day']}
        items={group.values.filter(({ value }) => value.toLowerCase().includes(search.trim().toLowerCase()))}
        keyOf={({ value }) => value}
        cellsOf={({ value, rows, mean, total }) => [
          <label key="tick" className="check">
            <input
              type="checkbox"
              checked={ticked.includes(value)}
              onChange={({ target }) =>
                setTicked(target.checked ? tick(value) : ticked.filter((each) => each !== value))
              }
            />
            <span>
              <bdi>{value}</bdi>
              {total && <small>A total of others</small>}
            </span>
          </label>,
          formatNumber(rows),
          formatAmount(mean),
        ]}
      />
      <Button variant="primary" busy={ticked.length === 0} onClick={() => onPick(ticked)}>
        {ticked.length > 1 ? `Add up these ${ticked.length}` : `Use ${ticked[0] ?? 'the ticked ones'}`}
      </Button>
    </>
  );
}

function OwnSpread({ onAnswer }: Pick<QuestionCardProps, 'onAnswer'>): ReactNode {
  const [percent, setPercent] = useState<number>();
  const most = 100 * SPREAD_LIMITS.max;
  return (
    <form
      className="own-answer"
      onSubmit={(event) => {
        event.preventDefault();
        if (percent !== undefined) onAnswer({ spread: (percent / 100).toFixed(6) });
      }}
    >
      <NumberField
        label="Or a day’s standard deviation"
        unit="% of the average"
        value={percent}
        error={percent !== undefined && (percent < 0 || percent > most) ? `Give 0 to ${most}.` : undefined}
        onChange={setPercent}
      />
      <Button type="submit">Use this spread</Button>
    </form>
  );
}

/** One question about a file, with what each answer would make of it. */
export function QuestionCard({ question, preview, options, onAnswer }: QuestionCardProps): ReactNode {
  const { field, message, choices } = question;
  const group =
    field === 'where'
      ? preview.groups.find(({ column }) => choices.at(-1)?.value === `${column}:*`)
      : undefined;
  const keep = (conditions: string[]): void =>
    onAnswer({ where: [...(options?.where ?? []), ...conditions] });
  return (
    <div className="question stack" role="group" aria-label="A question about the file">
      <div role="status">
        <h3>{TITLES[field]}</h3>
        <p>
          {group
            ? `Column “${group.column}” holds several things. Tick one, or several to add up.`
            : withoutAdvice(message)}
        </p>
      </div>
      {group && (
        <Values
          key={group.column}
          group={group}
          onPick={(values) => keep(values.map((value) => `${group.column}:${value}`))}
        />
      )}
      <div className="replies">
        {(group ? choices.slice(-1) : choices).map(({ value, label }) => (
          <Button key={value} onClick={() => (group ? keep([value]) : onAnswer({ [field]: value }))}>
            {label}
          </Button>
        ))}
        {field === 'periodValue' && (
          <Button variant="quiet" onClick={() => onAnswer({ period: 'day' })}>
            Neither: each row is one day
          </Button>
        )}
      </div>
      {field === 'spread' && <OwnSpread onAnswer={onAnswer} />}
    </div>
  );
}
