import { ANALYSIS_LIMITS } from '@raildeal/model';
import type { ReactNode } from 'react';
import { useBench } from '../bench.js';
import { PercentField } from '../checked-fields.js';
import { CliffTable } from './cliff-table.js';
import { PossibleShippers } from './possible-shippers.js';
import { Sweep } from './sweep.js';
import { TornadoChart } from './tornado-chart.js';

export function WhatIfView(): ReactNode {
  const { study, configure } = useBench();
  const { min, max } = ANALYSIS_LIMITS.swing;
  return (
    <>
      <section className="card stack tight" aria-label="Cliffs">
        <h2>How near is the cliff?</h2>
        <p className="muted small">
          How far each figure can move, the others held, before the shipper reserves differently.
        </p>
        <CliffTable />
      </section>
      <section className="card stack" aria-label="Tornado">
        <h2>Which mistake costs most?</h2>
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
      </section>
      <Sweep />
      <PossibleShippers />
    </>
  );
}
