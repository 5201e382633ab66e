import { ANALYSIS_LIMITS } from '@raildeal/model';
import type { ReactNode } from 'react';
import { useBench } from '../bench.js';
import { PercentField } from '../checked-fields.js';
import { ContractPanel } from '../contract-panel.js';
import { Fold } from '../fold.js';
import { BackTestCard } from '../risk/back-test.js';
import { Replay } from '../risk/replay.js';
import { RiskCard } from '../risk/risk-card.js';
import { CliffTable } from './cliff-table.js';
import { PossibleShippers } from './possible-shippers.js';
import { StressCard } from './stress-card.js';
import { Sweep } from './sweep.js';
import { TornadoChart } from './tornado-chart.js';

export function WhatIfView(): ReactNode {
  const { study, past, configure } = useBench();
  const { min, max } = ANALYSIS_LIMITS.swing;
  return (
    <div className="bench">
      <ContractPanel />
      <div className="stack">
        <StressCard />
        <BackTestCard />
        <RiskCard />
        <Fold
          title="How near is the cliff?"
          about="How far each figure can move, the others held, before the shipper reserves differently."
        >
          <CliffTable />
        </Fold>
        <Fold
          title="Which mistake costs most?"
          about="Each figure moved down and up, or one of them over a range."
        >
          <div className="halves">
            <PercentField
              label="Move each figure by"
              range={[100 * min, 100 * max]}
              slider={{ min: 1, max: 50, step: 1 }}
              value={study.settings.swing}
              onChange={(swing) => configure({ swing })}
            />
          </div>
          <TornadoChart />
          <Sweep />
        </Fold>
        <Fold
          title="One contract for several possible shippers"
          about="When you can name the shippers that it might be, and how likely each is."
          startsOpen={study.shippers.length > 0}
        >
          <PossibleShippers />
        </Fold>
        {past && (
          <Fold
            title="Replay on the history"
            about="What the contract on the table would have brought, day by day."
          >
            <Replay past={past} />
          </Fold>
        )}
      </div>
    </div>
  );
}
