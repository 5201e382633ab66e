import { msg, t } from '@lingui/core/macro';
import { useState, type ReactNode } from 'react';
import { Dialog } from './dialog.js';
import { capitalize } from '../text/format.js';

const GLOSSARY = {
  bogie: [
    msg({ message: 'bogie', context: 'glossary' }),
    msg`A rail wagon that carries one tank. The shipper reserves a number of them for the whole contract, before knowing each day’s demand.`,
  ],
  saving: [
    msg({ message: 'saving', context: 'glossary' }),
    msg`What the shipper would pay to send everything by truck, less what it pays under the contract.`,
  ],
  surplus: [
    msg({ message: 'surplus', context: 'glossary' }),
    msg`The railroad’s profit plus the shipper’s saving. Prices only divide it; the number of wagons decides its size.`,
  ],
  efficiency: [
    msg({ message: 'efficiency', context: 'glossary' }),
    msg`The surplus that a deal creates, as a share of the most that any deal could create.`,
  ],
  'first best': [
    msg({ message: 'first best', context: 'glossary' }),
    msg`The number of wagons that creates the most surplus: what one firm owning both sides would choose.`,
  ],
  'best response': [
    msg({ message: 'best response', context: 'glossary' }),
    msg`The number of wagons with the lowest expected cost for the shipper, at a given fee and rate.`,
  ],
  'optimal contract': [
    msg({ message: 'optimal contract', context: 'glossary' }),
    msg`The fee and rate that earn the railroad most, when the shipper answers with its best response and may not counter.`,
  ],
  'Proposition 2': [
    msg({ message: 'Proposition 2', context: 'glossary' }),
    msg`The shipper’s rule from Amaruchkul’s paper: keep adding wagons while the next one lowers the expected cost, and stop at the first that does not.`,
  ],
};

/** A word of the trade that explains itself when pressed. */
export function Term({ of, children }: { of: keyof typeof GLOSSARY; children?: ReactNode }): ReactNode {
  const [name, meaning] = GLOSSARY[of];
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="term" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {children ?? t(name)}
      </button>
      {open && (
        <Dialog title={capitalize(t(name))} onClose={() => setOpen(false)}>
          <p>{t(meaning)}</p>
        </Dialog>
      )}
    </>
  );
}
