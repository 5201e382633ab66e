import type { Demand } from '@raildeal/model';
import { describeDemand } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { DemandEditor } from '../../scenario/demand-editor.js';
import { Button } from '../../ui/forms/button.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { formatExact } from '../../ui/text/format.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { useChecked } from '../checked-fields.js';

interface DemandLineProps {
  /** Such as "Season 2". */
  owner: string;
  /** Where this demand is in a refusal's `field`. */
  path: string;
  value: Demand;
  /** In place of the demand's description. */
  text?: string;
  onChange: (demand: Demand) => void;
  children?: ReactNode;
}

/** A demand in a few words, with a button that opens its editor. */
export function DemandLine({ owner, path, value, text, onChange, children }: DemandLineProps): ReactNode {
  const [open, setOpen] = useState(false);
  const checked = useChecked(value, onChange);
  return (
    <div className="row">
      <span className="muted small demand-line">Demand: {text ?? describeDemand(value, formatExact)}</span>
      <Button compact aria-label={`Change demand of ${owner}`} onClick={() => setOpen(true)}>
        Change demand
      </Button>
      {children}
      {open && (
        <Dialog title={`Demand of ${owner}`} onClose={() => setOpen(false)}>
          <DemandEditor path={path} {...checked} />
          {!checked.fault?.field?.startsWith(path) && <ErrorNotice error={checked.fault} />}
        </Dialog>
      )}
    </div>
  );
}
