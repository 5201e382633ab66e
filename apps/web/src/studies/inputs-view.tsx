import type { ReactNode } from 'react';
import { formatCount, formatExact } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { useBench } from './bench.js';
import { DemandView } from './demand/demand-view.js';
import { Fold } from './fold.js';
import { ScenarioView } from './scenario-view.js';
import { bogiesOf } from './words.js';

export function InputsView(): ReactNode {
  const { truckRate, tankCapacity, maxBogies, days } = useBench().study.scenario;
  const units = useUnits();
  return (
    <div className="stack">
      <DemandView />
      <Fold
        name="scenario"
        title="The route, our costs and the prices allowed"
        about={`Trucks at ${formatExact(truckRate)} ${units.rateUnit}, tanks of ${units.volume(tankCapacity)}, ${bogiesOf(maxBogies)}, ${formatCount(days, 'day')}.`}
      >
        <ScenarioView />
      </Fold>
    </div>
  );
}
