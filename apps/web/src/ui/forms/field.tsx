import { useId, type ComponentProps, type ReactNode } from 'react';

export interface FieldProps {
  label: string;
  /** Follows the label, in lighter type. */
  unit?: string;
  hint?: ReactNode;
  error?: string;
}

interface ControlProps {
  id: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

/** A label, hint and error around any control, which takes the props that tie it to them. */
export function Field({
  label,
  unit,
  hint,
  error,
  children,
}: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>
        {label}
        {unit && (
          <span className="unit">
            ,{unit.length < 3 ? '\u00a0' : ' '}
            {unit}
          </span>
        )}
      </label>
      {children({ id, className: 'input', 'aria-invalid': Boolean(error), 'aria-describedby': `${id}-note` })}
      <div id={`${id}-note`} className={error ? 'field-error' : 'muted small'} aria-live="polite">
        {error || hint}
      </div>
    </div>
  );
}

type TextFieldProps = FieldProps &
  Omit<ComponentProps<'input'>, 'onChange'> & { onChange: (text: string) => void };

export function TextField({ label, unit, hint, error, onChange, ...input }: TextFieldProps): ReactNode {
  return (
    <Field {...{ label, unit, hint, error }}>
      {(control) => <input {...control} {...input} onChange={(event) => onChange(event.target.value)} />}
    </Field>
  );
}

interface SelectFieldProps<Value extends string> extends FieldProps {
  value: Value;
  /** Each value's label, in order. */
  options: Partial<Record<Value, string>>;
  disabled?: boolean;
  onChange: (value: Value) => void;
}

export function SelectField<Value extends string>({
  value,
  options,
  disabled,
  onChange,
  ...field
}: SelectFieldProps<Value>): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          {...{ value, disabled }}
          onChange={(event) => onChange(event.target.value as Value)}
        >
          {(Object.keys(options) as Value[]).map((option) => (
            <option key={option} value={option}>
              {options[option]}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  label: string;
  hint?: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hint, onChange, ...input }: CheckboxProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...input} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {label}
        {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}
