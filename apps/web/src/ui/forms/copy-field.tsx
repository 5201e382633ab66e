import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button.js';
import { Field } from './field.js';

/** A link to pass on. */
export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: string;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  function copy(): void {
    input.current?.select();
    // A class on plain HTTP has no navigator.clipboard.
    if (document.execCommand('copy')) setCopied(value);
  }

  return (
    <Field label={label} hint={copied === value ? 'Copied.' : hint}>
      {(control) => (
        <div className="row" style={{ flexWrap: 'nowrap' }}>
          <input {...control} ref={input} readOnly value={value} />
          <Button onClick={copy}>Copy</Button>
        </div>
      )}
    </Field>
  );
}
