import { PRACTICE_ROUND, type Student } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { daysAfter, DeadlineField, formatDeadline } from '../../hosting/deadline.js';
import { Button } from '../../ui/forms/button.js';
import { SelectField } from '../../ui/forms/field.js';
import type { Desk } from './desk.js';

export interface StudentProps {
  desk: Desk;
  student: Student;
}

export function OwnDeadline({ desk: { view, command }, student }: StudentProps): ReactNode {
  const [closesAt, setClosesAt] = useState(() => daysAfter(student.closesAt ?? view.closesAt ?? 0, 1));
  if (view.closesAt === null) return null;
  const playerId = student.id;
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        command({ type: 'set-deadline', closesAt, playerId });
      }}
    >
      <h3>Deadline</h3>
      <p role="status">
        {student.closesAt ? 'Their own' : 'The class’s'}:{' '}
        <strong>{formatDeadline(student.closesAt ?? view.closesAt)}</strong>.
        {view.revealed && ' The answers have been on show, and they may have seen them.'}
      </p>
      <DeadlineField label="Own deadline" value={closesAt} onChange={setClosesAt} />
      <div className="row">
        <Button type="submit">Set deadline</Button>
        {student.closesAt && (
          <Button onClick={() => command({ type: 'set-deadline', closesAt: null, playerId })}>
            Back to the class’s
          </Button>
        )}
      </div>
    </form>
  );
}

/** Folded, because a console may be on show in the room. */
export function ExtraTime({ desk: { view, command }, student }: StudentProps): ReactNode {
  const { turnSeconds } = view;
  if (turnSeconds === null || view.status === 'finished') return null;
  const factor = student.extraTime ?? 1;
  const labelOf = (each: number): string =>
    `${each === 1 ? 'None' : `${Math.round(100 * (each - 1))}% more`}: ${Math.round(each * turnSeconds)} seconds a turn`;
  const factors = [...new Set([1, 1.25, 1.5, 2, 3, factor])].sort((a, b) => a - b);
  return (
    <details>
      <summary>Extra time</summary>
      <SelectField
        label="On every turn"
        hint="No other student is told, and their clocks look as usual."
        value={factor.toFixed(2)}
        options={Object.fromEntries(factors.map((each) => [each.toFixed(2), labelOf(each)]))}
        onChange={(value) => command({ type: 'extra-time', playerId: student.id, factor: Number(value) })}
      />
    </details>
  );
}

export function Seating({ desk: { view, send, command, run }, student }: StudentProps): ReactNode {
  const begun = view.round > PRACTICE_ROUND;
  const unseated = [...(begun ? [] : view.players), ...view.absent].filter(({ removed }) => !removed);
  if (view.seating !== 'pairs' || view.status === 'finished' || !unseated.includes(student)) return null;
  const others = unseated.filter((other) => other !== student);
  const partner = others.find(({ pair }) => pair !== undefined && pair === student.pair);
  const labels = others.flatMap(({ pair }) => pair ?? []);
  const free = others.filter(({ pair = '' }) => labels.indexOf(pair) === labels.lastIndexOf(pair));

  async function pairWith(partnerId: string): Promise<void> {
    const assign = (playerId: string, pair: string | null): Promise<void> =>
      send({ type: 'assign', playerId, pair });
    if (partner) await assign(partner.id, null);
    const pair = partnerId ? `${student.id} ${partnerId}` : null;
    if (pair) await assign(partnerId, pair);
    await assign(student.id, pair);
  }

  return (
    <div className="fields">
      <SelectField
        label="First role"
        value={student.fixedRole ?? ''}
        options={{ '': 'Either', railroad: 'Railroad', shipper: 'Shipper' }}
        onChange={(role) => command({ type: 'assign', playerId: student.id, role: role || null })}
      />
      <SelectField
        label="Partner"
        value={partner?.id ?? ''}
        options={{ '': 'Anyone', ...Object.fromEntries(free.map(({ id, name }) => [id, name])) }}
        onChange={(partnerId) => run(() => pairWith(partnerId))}
      />
    </div>
  );
}
