import type { CliffEdge, CliffFigure } from '@raildeal/model';
import { FIGURE_NAMES } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { DataTable } from '../../ui/layout/data-table.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { bogiesOf, distanceOf } from '../words.js';

const ORDER: CliffFigure[] = ['truckRate', 'demandScale', 'fee', 'rate'];

function Edge({ edge, from, profit }: { edge: CliffEdge | null; from: number; profit: number }): ReactNode {
  const units = useUnits();
  if (!edge) return <span className="muted">No change within reach</span>;
  const change = edge.railroadProfit - profit;
  return (
    <>
      <strong>by {distanceOf(edge, from)}</strong>: {edge.bogies ? bogiesOf(edge.bogies) : 'no deal'},{' '}
      <span className={`toned tone-${change < 0 ? 'bad' : 'good'}`}>
        profit {change < 0 ? '−' : '+'}
        {units.money(Math.abs(change))} a day
      </span>
    </>
  );
}

export function CliffTable(): ReactNode {
  const { scenario, contract } = useBench().study;
  return (
    <Analysed analysis={useAnalysis('cliffs', scenario, contract)} what="the cliffs">
      {({ outcome, figures }) => (
        <DataTable
          label="Distance from the cliff"
          textColumns={3}
          columns={['Figure', 'If it falls', 'If it rises']}
          rows={ORDER.map((figure) => [
            FIGURE_NAMES[figure],
            ...(['below', 'above'] as const).map((side) => (
              <Edge
                key={side}
                edge={figures[figure][side]}
                from={figures[figure].value}
                profit={outcome.railroadProfit}
              />
            )),
          ])}
        />
      )}
    </Analysed>
  );
}
