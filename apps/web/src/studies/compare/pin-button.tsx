import { STUDY_LIMITS } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { TextField } from '../../ui/forms/field.js';
import { capitalize } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useBench } from '../bench.js';
import { NotesField } from '../checked-fields.js';
import { DialogButton } from '../dialog-button.js';
import { asLine, pricesOf } from '../words.js';

function PinForm({ onDone }: { onDone: () => void }): ReactNode {
  const { study, edit } = useBench();
  const { pins, scenario, contract } = study;
  const [name, setName] = useState('');
  const [notes, setNotes] = useState('');
  const fallback = capitalize(pricesOf(contract));
  if (pins.length >= STUDY_LIMITS.pins) {
    return (
      <Notice tone="warn">A study holds {STUDY_LIMITS.pins} pins. Remove one first, under Quote.</Notice>
    );
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        edit({
          pins: [
            ...pins,
            { name: asLine(name, STUDY_LIMITS.nameLength) || fallback, notes, scenario, contract },
          ],
        });
        onDone();
      }}
    >
      <p className="muted">
        A pin keeps these prices with the scenario as it is now, to compare or to come back to.
      </p>
      <TextField
        label="Name"
        placeholder={fallback}
        maxLength={STUDY_LIMITS.nameLength}
        value={name}
        onChange={setName}
      />
      <NotesField label="Notes" value={notes} onChange={setNotes} />
      <Button type="submit" variant="primary">
        Pin it
      </Button>
    </form>
  );
}

export function PinButton(): ReactNode {
  return (
    <DialogButton label="Pin" title="Pin this contract">
      {(close) => <PinForm onDone={close} />}
    </DialogButton>
  );
}
