import { t } from '@lingui/core/macro';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Field, type FieldProps } from './field.js';
import { DECIMAL_MARK } from '../text/format.js';
import { readNumber, spellNumber } from '../text/read-number.js';
import { Slider, type SliderRange } from './slider.js';

export interface NumberFieldProps extends FieldProps {
  value: number | undefined;
  /** Gets NaN while the text is not a number. */
  onChange: (value: number) => void;
  /** Makes the field optional: called in place of `onChange` when it is emptied. */
  onClear?: () => void;
  placeholder?: string;
  whole?: boolean;
  /** Adds a slider. Typing may go beyond its ends. */
  slider?: SliderRange;
}

/** Takes `0,3169` as well as `0.3169`, and says how it read `1,000`. While in error, it stops its form. */
export function NumberField({
  value,
  onChange,
  onClear,
  placeholder,
  whole,
  slider,
  ...field
}: NumberFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; value: number | undefined; ambiguous: boolean }>();
  const input = useRef<HTMLInputElement>(null);
  const typed = draft && Object.is(draft.value, value) ? draft : undefined;
  const error =
    typed && Number.isNaN(value)
      ? t`Type a number, such as ${spellNumber(whole ? 12 : 12.5, DECIMAL_MARK)}.`
      : field.error;
  const hint = typed?.ambiguous ? t`Read as ${spellNumber(value, DECIMAL_MARK)}.` : field.hint;
  useEffect(() => input.current?.setCustomValidity(error ?? ''), [error]);

  function type(text: string): void {
    const reading = readNumber(text, DECIMAL_MARK);
    const cleared = onClear && text.trim() === '';
    setDraft({ text, ambiguous: reading.ambiguous, value: cleared ? undefined : reading.value });
    if (cleared) onClear();
    else onChange(reading.value);
  }

  return (
    <Field {...field} {...{ error, hint }}>
      {(control) => (
        <div className={slider && 'slider-field'}>
          <input
            {...control}
            ref={input}
            inputMode={whole ? 'numeric' : 'decimal'}
            autoComplete="off"
            required={!onClear}
            placeholder={placeholder}
            value={typed?.text ?? spellNumber(value, DECIMAL_MARK)}
            onChange={(event) => type(event.target.value)}
          />
          {slider && (
            <Slider {...slider} label={t`${field.label} slider`} value={value ?? NaN} onChange={onChange} />
          )}
        </div>
      )}
    </Field>
  );
}
