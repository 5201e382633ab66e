import { t } from '@lingui/core/macro';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from '../forms/button.js';

/** iOS before 15.4 has no dialogs, so there the styles alone lift one over the page. */
const NATIVE = 'HTMLDialogElement' in window;

interface DialogProps {
  title: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open for as long as it is rendered, and then gives the focus back. */
export function Dialog({ title, wide, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    if (NATIVE) dialog.current?.showModal();
    else dialog.current?.querySelector('button')?.focus();
    dialog.current?.querySelector<HTMLElement>('input:not([type=checkbox])')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  return createPortal(
    <dialog
      ref={dialog}
      className={wide ? 'dialog wide' : 'dialog'}
      {...(!NATIVE && { open: true, role: 'dialog', onKeyDown: ({ key }) => key === 'Escape' && onClose() })}
      aria-labelledby={titleId}
      // React passes a nested dialog's events up through its portal.
      onClose={(event) => event.target === event.currentTarget && onClose()}
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
      onSubmit={(event) => event.stopPropagation()}
    >
      <div className="stack">
        <div className="dialog-head row spread">
          <h2 id={titleId}>{title}</h2>
          <Button compact onClick={onClose}>{t`Close`}</Button>
        </div>
        {children}
      </div>
    </dialog>,
    document.body,
  );
}

interface ConfirmButtonProps {
  label: string;
  question: string;
  /** The label of the button that does it. */
  confirm: string;
  compact?: boolean;
  onAsk?: () => void;
  onConfirm: () => void;
  /** What will happen. */
  children: ReactNode;
}

/** A button for what cannot be undone. */
export function ConfirmButton({
  label,
  question,
  confirm,
  compact,
  onAsk,
  onConfirm,
  children,
}: ConfirmButtonProps): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button
        compact={compact}
        onClick={() => {
          setAsking(true);
          onAsk?.();
        }}
      >
        {label}
      </Button>
      {asking && (
        <Dialog title={question} onClose={() => setAsking(false)}>
          <p>{children}</p>
          <Button
            variant="danger"
            onClick={() => {
              setAsking(false);
              onConfirm();
            }}
          >
            {confirm}
          </Button>
        </Dialog>
      )}
    </>
  );
}
