import type { ClassList, RosterEntry } from '@raildeal/protocol';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { asApiError, request, type ApiError } from '../api/request.js';
import { useHost } from '../hosting/host-context.js';
import { Button } from '../ui/forms/button.js';
import { Field, SelectField } from '../ui/forms/field.js';
import { ErrorNotice, Notice } from '../ui/layout/notice.js';
import { PagedTable } from '../ui/layout/paged-table.js';
import { formatCount } from '../ui/text/format.js';

const TYPING_MILLISECONDS = 300;

/** What the host gave, and the columns that they chose in it. */
interface Source {
  content: string | File;
  columns?: { id: string; name?: string };
}

interface ClassListEditorProps {
  roster?: RosterEntry[];
  /** A list that is being read, or cannot be, is `unsettled`: nothing should be made without it. */
  onChange: (roster: RosterEntry[] | undefined, unsettled: boolean) => void;
}

const extrasOf = ({ role, pair, extraTime }: RosterEntry): string =>
  [role, pair && `pair ${pair}`, extraTime && `time × ${extraTime}`].filter(Boolean).join(', ');

function Students({ roster }: { roster: RosterEntry[] }): ReactNode {
  const columns = ['ID', 'Name', ...(roster.some(extrasOf) ? ['Also'] : [])];
  return (
    <PagedTable
      label="Students on the list"
      columns={columns}
      textColumns={3}
      pageSize={5}
      items={roster}
      cellsOf={(student) =>
        [student.id, <bdi>{student.name}</bdi>, extrasOf(student)].slice(0, columns.length)
      }
    />
  );
}

function ColumnChoice({
  list,
  onChange,
}: {
  list: ClassList;
  onChange: (columns: Source['columns']) => void;
}): ReactNode {
  const [id, name] = [String(list.idColumn), list.nameColumns.join()];
  const options = Object.fromEntries(list.columns.entries());
  const guessed = list.nameColumns.map((column) => list.columns[column]).join(' and ') || 'None';
  return (
    <div className="fields">
      <SelectField
        label="IDs from"
        hint="Choose one that students know."
        value={id}
        options={options}
        onChange={(id) => onChange({ id, ...(name && { name }) })}
      />
      <SelectField
        label="Names from"
        value={name}
        options={{ ...options, [name]: guessed }}
        onChange={(name) => onChange({ id, ...(name && { name }) })}
      />
    </div>
  );
}

/** Takes a class list as pasted text or a file, and shows how it was read. */
export function ClassListEditor({ roster, onChange }: ClassListEditorProps): ReactNode {
  const { token } = useHost();
  const [source, setSource] = useState<Source>();
  const [{ list, error }, setReading] = useState<{ list?: ClassList; error?: ApiError }>({});
  const picker = useRef<HTMLInputElement>(null);
  const report = useRef(onChange);
  useEffect(() => void (report.current = onChange));

  useEffect(() => {
    if (!source) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (reading: { list?: ClassList; error?: ApiError }): void => {
      if (signal.aborted) return;
      setReading((last) => ({ list: source.columns && last.list, ...reading }));
      report.current(reading.list?.roster, !reading.list);
    };
    const timer = setTimeout(() => {
      const path = `/rosters/preview?${new URLSearchParams(source.columns)}`;
      request<ClassList>(path, { token, signal, body: new Blob([source.content]) }).then(
        (list) => settle({ list }),
        (failure) => settle({ error: asApiError(failure) }),
      );
    }, TYPING_MILLISECONDS);
    return () => (clearTimeout(timer), controller.abort());
  }, [source, token]);

  function take(next?: Source): void {
    setSource(next);
    if (!next) setReading({});
    onChange(next && roster, next !== undefined);
  }

  const content = source?.content ?? '';
  return (
    <>
      <Field
        label="Paste the list"
        hint="A line for each student, with an ID and a name. Columns headed Role, Pair and Extra time are read too."
      >
        {(control) => (
          <textarea
            {...control}
            rows={4}
            spellCheck={false}
            placeholder={'Student ID, Name\n0071234, Ann Lee'}
            value={typeof content === 'string' ? content : ''}
            onChange={({ target }) => take(target.value ? { content: target.value } : undefined)}
          />
        )}
      </Field>
      <div className="row">
        <Button onClick={() => picker.current?.click()}>Or choose a file</Button>
        {(source ?? roster) && <Button onClick={() => take()}>Clear the list</Button>}
        <span className="muted small">
          {typeof content === 'string' ? 'CSV or Excel, as it was exported.' : content.name}
        </span>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.length) take({ content: target.files[0] });
            target.value = '';
          }}
        />
      </div>
      <ErrorNotice error={error} />
      {list && list.columns.length > 2 && (
        <ColumnChoice list={list} onChange={(columns) => take({ content, columns })} />
      )}
      {!error &&
        list?.notes.map((note) => (
          <Notice key={note} tone="warn">
            {note}
          </Notice>
        ))}
      {roster && (
        <>
          <p role="status">
            <strong>{formatCount(roster.length, 'student')}</strong> can join, once each, by typing their ID.
          </p>
          <Students roster={roster} />
        </>
      )}
    </>
  );
}
