import type { ClassList, RosterEntry } from '@raildeal/protocol';
import { useRef, type ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';
import { Field, SelectField } from '../ui/forms/field.js';
import { ErrorNotice, Notice } from '../ui/layout/notice.js';
import { PagedTable } from '../ui/layout/paged-table.js';
import { formatCount } from '../ui/text/format.js';
import type { ClassListState, Source } from './use-class-list.js';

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
export function ClassListEditor({ source, list, error, roster, take }: ClassListState): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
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
