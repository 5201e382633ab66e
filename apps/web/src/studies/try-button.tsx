import type { CappedContract } from '@raildeal/model';
import type { ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';
import { useBench } from './bench.js';
import { isSameContract } from './words.js';

interface TryButtonProps {
  contract: CappedContract;
  /** Not the main thing to do here. */
  quiet?: boolean;
  children: string;
}

/** Puts a contract on the table. */
export function TryButton({ contract, quiet, children }: TryButtonProps): ReactNode {
  const { study, tryContract } = useBench();
  const isOnTable = isSameContract(contract, study.contract);
  return (
    <div className="no-print">
      <Button
        compact
        variant={isOnTable || quiet ? undefined : 'primary'}
        busy={isOnTable}
        onClick={() => tryContract(contract)}
      >
        {isOnTable ? 'On the table' : children}
      </Button>
    </div>
  );
}

/** Puts the quote on the table, where it stays as the figures change. Nothing while it is there already. */
export function QuoteButton({ quiet, children }: Omit<TryButtonProps, 'contract'>): ReactNode {
  const { study, quoted, edit } = useBench();
  if (!quoted || isSameContract(quoted, study.contract)) return null;
  return (
    <Button
      compact
      variant={quiet ? undefined : 'primary'}
      onClick={() => edit({ contract: quoted, followsQuote: true })}
    >
      {children}
    </Button>
  );
}
