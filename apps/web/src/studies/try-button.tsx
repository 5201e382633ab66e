import type { Contract } from '@raildeal/model';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { useBench } from './bench.js';
import { isSameContract } from './words.js';

/** Puts a contract on the table. */
export function TryButton({ contract, children }: { contract: Contract; children: string }): ReactNode {
  const { study, tryContract } = useBench();
  const isOnTable = isSameContract(contract, study.contract);
  return (
    <div className="no-print">
      <Button
        compact
        variant={isOnTable ? undefined : 'primary'}
        busy={isOnTable}
        onClick={() => tryContract(contract)}
      >
        {isOnTable ? 'On the table' : children}
      </Button>
    </div>
  );
}
