import { Refusal } from '@raildeal/input';
import { useEffect, useEffectEvent, useState, type ClipboardEvent, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { Field } from '../../ui/forms/field.js';
import { DECIMAL_MARK } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { spellNumber } from '../../ui/text/read-number.js';
import { wordsOf } from '../checked-fields.js';
import { DialogButton } from '../dialog-button.js';
import type { Column } from './columns.js';
import { isBlock, pasted, type Sheet, withCell } from './paste.js';

/** A cell is taken when it is left, or once the typing has stopped for this long. */
const PAUSE_MILLISECONDS = 900;

interface CellProps {
  label: string;
  text: string;
  column: Pick<Column<unknown>, 'isText' | 'placeholder'>;
  isAtFault: boolean;
  /** Throws a `Refusal` for text that it cannot take. */
  onCommit: (text: string) => void;
  onPaste: (event: ClipboardEvent) => void;
}

function Cell({ label, text, column, isAtFault, onCommit, onPaste }: CellProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over?: string; fault?: string; isTaken?: boolean }>();
  // A refused draft gives way when the cell's value changes by other means, such as a paste.
  const held = draft?.fault && draft.over !== text ? undefined : draft;

  function commit(isLeaving: boolean): void {
    if (!held) return;
    try {
      if (!held.isTaken && held.text !== text) onCommit(held.text);
      setDraft(isLeaving ? undefined : { text: held.text, isTaken: true });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setDraft({
        text: held.text,
        over: text,
        fault: wordsOf(error),
      });
    }
  }

  const onPause = useEffectEvent(() => commit(false));
  // An emptied cell, or a lone 0, is more often the start of another number than an answer.
  const typing = held && !held.isTaken && !held.fault && /[^\s0.,]/.test(held.text) ? held.text : undefined;
  useEffect(() => {
    const timer = typing === undefined ? undefined : setTimeout(() => onPause(), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [typing]);

  return (
    <td className={column.isText ? 'words' : 'numeric'}>
      <input
        className="input"
        aria-label={label}
        aria-invalid={isAtFault || Boolean(held?.fault)}
        inputMode={column.isText ? undefined : 'decimal'}
        autoComplete="off"
        placeholder={column.placeholder}
        value={held?.text ?? text}
        onChange={(event) => setDraft({ text: event.target.value })}
        onBlur={() => commit(true)}
        onKeyDown={({ key }) => (key === 'Enter' ? commit(true) : key === 'Escape' && setDraft(undefined))}
        onPaste={(event) => {
          onPaste(event);
          if (event.defaultPrevented) setDraft(undefined);
        }}
      />
      {held?.fault && (
        <div className="field-error" role="alert">
          {held.fault}
        </div>
      )}
    </td>
  );
}

function PasteForm({ headings, onPaste }: { headings: string; onPaste: (text: string) => void }): ReactNode {
  const [text, setText] = useState('');
  return (
    <>
      <Field
        label="Cells from your spreadsheet"
        hint={`With headings they replace the table. Without, they are added, in this order: ${headings}.`}
      >
        {(control) => (
          <textarea {...control} rows={8} value={text} onChange={(event) => setText(event.target.value)} />
        )}
      </Field>
      <Button variant="primary" busy={!text.trim()} onClick={() => onPaste(text)}>
        Read them
      </Button>
    </>
  );
}

interface EditTableProps<Row> extends Sheet<Row> {
  title: string;
  /** One row, such as "leg". */
  noun: string;
  hint: string;
  rows: Row[];
  /** The row that Add adds. */
  fresh: Row;
  /** Where the network is at fault, as `2.name`. */
  faultAt?: string;
  /** Throws a `Refusal` for rows that cannot be saved. */
  onChange: (rows: Row[]) => void;
  /** A last column of the caller's own. */
  extra?: { heading: string; cell: (row: Row, index: number) => ReactNode };
  children?: ReactNode;
}

/** A table to type in, which takes a paste from a spreadsheet at any cell. */
export function EditTable<Row>({
  title,
  noun,
  hint,
  rows,
  fresh,
  faultAt,
  onChange,
  extra,
  children,
  ...sheet
}: EditTableProps<Row>): ReactNode {
  const { columns } = sheet;
  const [news, setNews] = useState<{ text: string; isBad?: boolean }>();

  function attempt(change: () => { rows: Row[]; note?: string }): void {
    try {
      const { rows: next, note } = change();
      onChange(next);
      setNews(note ? { text: note } : undefined);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const [, , row, key] = error.field?.split('.') ?? [];
      const place = row
        ? `Row ${Number(row) + 1}, ${columns.find((column) => column.key === key)?.heading ?? key}:`
        : title;
      setNews({
        text: `${error.field ? error.message.replace(error.field, place) : error.message} Nothing was changed.`,
        isBad: true,
      });
    }
  }

  const paste = (text: string, row: number, column: number): void =>
    attempt(() => pasted(sheet, rows, text, { row, column }, DECIMAL_MARK));
  const spelt = (column: Column<Row>, row: Row): string => {
    const value = column.read(row);
    return typeof value === 'string' ? value : spellNumber(value, DECIMAL_MARK);
  };

  return (
    <section className="card stack tight" aria-label={title}>
      <div className="row spread">
        <h2>{title}</h2>
        <div className="row">
          {children}
          <DialogButton label="Paste" title={`Paste ${title.toLowerCase()}`}>
            {(close) => (
              <PasteForm
                headings={columns.map(({ heading }) => heading).join(', ')}
                onPaste={(text) => {
                  paste(text, rows.length, 0);
                  close();
                }}
              />
            )}
          </DialogButton>
          <Button compact onClick={() => attempt(() => ({ rows: [...rows, fresh] }))}>
            Add a {noun}
          </Button>
        </div>
      </div>
      <p className="muted small">{hint}</p>
      {news && <Notice tone={news.isBad ? 'bad' : 'good'}>{news.text}</Notice>}
      <div className="table-scroll">
        <table className="table edit-table">
          <thead>
            <tr>
              {columns.map(({ key, heading, unit, isText }) => (
                <th key={key} scope="col" className={isText ? undefined : 'numeric'}>
                  {heading} <small>{unit}</small>
                </th>
              ))}
              {extra && <th scope="col">{extra.heading}</th>}
              <th scope="col">
                <span className="visually-hidden">Remove</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={`${index} of ${rows.length}`}>
                {columns.map((column, place) => (
                  <Cell
                    key={column.key}
                    label={`${column.heading}, ${noun} ${index + 1}`}
                    text={spelt(column, row)}
                    column={column}
                    isAtFault={faultAt === `${index}.${column.key}`}
                    onCommit={(text) =>
                      onChange(
                        rows.map((each, at) =>
                          at === index ? withCell(row, column, text, DECIMAL_MARK) : each,
                        ),
                      )
                    }
                    onPaste={(event) => {
                      const text = event.clipboardData.getData('text/plain');
                      if (!isBlock(text)) return;
                      event.preventDefault();
                      paste(text, index, place);
                    }}
                  />
                ))}
                {extra && <td>{extra.cell(row, index)}</td>}
                <td>
                  <Button
                    compact
                    variant="quiet"
                    aria-label={`Remove ${noun} ${index + 1}`}
                    onClick={() => attempt(() => ({ rows: rows.filter((_, at) => at !== index) }))}
                  >
                    ✕
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
