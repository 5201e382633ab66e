import type { ReactNode } from 'react';
import { TextField } from '../ui/forms/field.js';

/** A deadline always names its zone, since a server's hosts and students need not share one. */
export const formatDeadline = (time: number): string =>
  new Date(time).toLocaleString('en-GB', {
    ...{ day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit' },
    timeZoneName: 'short',
  });

/** A time as a `datetime-local` field wants it: on the reader's clock, with no zone. */
function localTime(iso: string): string {
  const time = new Date(iso);
  return iso && new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The end of the day, some days after a time or after now, whichever is later. */
export function daysAfter(time: number, days: number): string {
  const closing = new Date(Math.max(time, Date.now()));
  closing.setDate(closing.getDate() + days);
  closing.setHours(23, 59, 0, 0);
  return closing.toISOString();
}

interface DeadlineFieldProps {
  label: string;
  /** An ISO time, or empty while the field is incomplete. */
  value: string;
  error?: string;
  onChange: (iso: string) => void;
}

export function DeadlineField({ label, value, error, onChange }: DeadlineFieldProps): ReactNode {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone.replace(/_/g, ' ');
  return (
    <TextField
      label={label}
      type="datetime-local"
      max="9999-12-31T23:59"
      required
      value={localTime(value)}
      hint={value && `${formatDeadline(Date.parse(value))}, in your time zone (${zone}).`}
      error={value ? error : 'Give a date and a time.'}
      onChange={(text) => onChange(text && new Date(text).toISOString())}
    />
  );
}
