import { Refusal } from '@raildeal/input';
import { STUDY_LIMITS, toDigits } from '@raildeal/protocol';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Field, TextField } from '../ui/forms/field.js';
import { capitalize } from '../ui/text/format.js';
import { NumberField, type NumberFieldProps } from '../ui/forms/number-field.js';

interface Checked<Value> {
  value: Value;
  onChange: (value: Value) => void;
  fault?: Refusal;
}

/** Holds what was typed for as long as `commit` refuses it, so that the study itself is always whole. */
export function useChecked<Value>(value: Value, commit: (value: Value) => void): Checked<Value> {
  const [refused, setRefused] = useState<{ draft: Value; over: Value; fault: Refusal }>();
  const held = refused && Object.is(refused.over, value) ? refused : undefined;
  function onChange(draft: Value): void {
    try {
      commit(draft);
      setRefused(undefined);
    } catch (fault) {
      if (!(fault instanceof Refusal)) throw fault;
      setRefused({ draft, over: value, fault });
    }
  }
  return { value: held ? held.draft : value, fault: held?.fault, onChange };
}

/** A refusal as it is shown under its own field. */
export const wordsOf = (fault?: Refusal): string | undefined =>
  fault && capitalize(fault.message.replace(`${fault.field} `, ''));

export function CheckedNumber({ value, onChange, onClear, ...field }: NumberFieldProps): ReactNode {
  const { fault, ...checked } = useChecked(value, (amount) =>
    amount === undefined ? onClear?.() : onChange(amount),
  );
  return (
    <NumberField
      {...field}
      {...checked}
      onClear={onClear && (() => checked.onChange(undefined))}
      error={wordsOf(fault) ?? field.error}
    />
  );
}

interface PercentProps extends NumberFieldProps {
  value: number;
  /** In percent. */
  range: [number, number];
}

/** A share, typed as a percentage. */
export function PercentField({ value, onChange, range: [least, most], ...field }: PercentProps): ReactNode {
  function commit(percent: number): void {
    if (!(percent >= least && percent <= most))
      throw new Refusal('invalid', `must be from ${least} to ${most}.`);
    onChange(toDigits(percent / 100, 15));
  }
  return <CheckedNumber unit="%" {...field} value={toDigits(100 * value, 15)} onChange={commit} />;
}

export function NameField({
  value,
  onChange,
  ...field
}: ComponentProps<typeof TextField> & { value: string }): ReactNode {
  const { fault, ...checked } = useChecked(value, onChange);
  return <TextField maxLength={STUDY_LIMITS.nameLength} {...field} {...checked} error={wordsOf(fault)} />;
}

export function NotesField({ label, value, onChange }: Checked<string> & { label: string }): ReactNode {
  return (
    <Field label={label}>
      {(control) => (
        <textarea
          {...control}
          rows={3}
          maxLength={STUDY_LIMITS.notesLength}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
