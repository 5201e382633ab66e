import { useState, type ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';
import { Dialog } from '../ui/layout/dialog.js';

interface DialogButtonProps {
  label: string;
  title: string;
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title, children }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button compact aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
