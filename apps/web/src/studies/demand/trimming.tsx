import { spellDate } from '@raildeal/model';
import type { FitAnswer } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { SelectField, TextField } from '../../ui/forms/field.js';
import { formatAmount } from '../../ui/text/format.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import type { ReadOptions } from './read-options.js';

interface TrimmingProps {
  fit: FitAnswer;
  options: ReadOptions;
  onAnswer: (changes: ReadOptions) => void;
}

const ORDERS = { largest: 'Largest first', smallest: 'Smallest first', file: 'As in the file' };

function Dates({ fit: { dates }, options, onAnswer }: TrimmingProps): ReactNode {
  const [from, setFrom] = useState(options.from || dates?.first);
  const [to, setTo] = useState(options.to || dates?.last);
  return (
    <form
      className="own-answer"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer({ from, to });
      }}
    >
      <TextField label="First date" type="date" value={from} max={to} onChange={setFrom} />
      <TextField label="Last date" type="date" value={to} min={from} onChange={setTo} />
      <Button type="submit">Use these dates</Button>
    </form>
  );
}

/** Chooses the dates, and strikes out rows. */
export function Trimming(props: TrimmingProps): ReactNode {
  const { fit, options, onAnswer } = props;
  const [order, setOrder] = useState<keyof typeof ORDERS>('largest');
  const struck = options.exclude?.split(',').filter(Boolean) ?? [];
  const items = useMemo(() => {
    const sign = { largest: -1, smallest: 1, file: 0 }[order];
    return fit.history.filter(({ row }) => row > 0).sort((a, b) => sign * (a.value - b.value));
  }, [fit, order]);
  return (
    <details>
      <summary>Choose the dates, or strike out rows</summary>
      <div className="stack trimming">
        {fit.dates && <Dates key={`${fit.dates.first} ${fit.dates.last}`} {...props} />}
        <div className="fields">
          <SelectField label="Rows" value={order} options={ORDERS} onChange={setOrder} />
        </div>
        <PagedTable
          label="The rows that were read"
          pageSize={8}
          textColumns={2}
          columns={['Row', 'Date', 'Per day', 'Wrong?']}
          items={items}
          keyOf={({ row, date }) => `${row} ${date}`}
          cellsOf={({ row, rows = [row], date, value }) => [
            rows.length > 1 ? `${row} and ${rows.length - 1} more` : row,
            date ? spellDate(date) : '–',
            formatAmount(value),
            <Button
              key="strike"
              compact
              aria-label={`Strike out row ${row}`}
              onClick={() => onAnswer({ exclude: [...struck, ...rows].join() })}
            >
              Strike out
            </Button>,
          ]}
        />
        {struck.length > 0 && (
          <div>
            <Button compact onClick={() => onAnswer({ exclude: '' })}>
              Bring back the struck rows
            </Button>
          </div>
        )}
      </div>
    </details>
  );
}
