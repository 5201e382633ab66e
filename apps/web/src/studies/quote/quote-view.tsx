import type { ReactNode } from 'react';
import { useBench } from '../bench.js';
import { CompareView } from '../compare/compare-view.js';
import { ContractPanel } from '../contract-panel.js';
import { Fold } from '../fold.js';
import { MapCard } from '../price/map-card.js';
import { Solver } from '../price/solver.js';
import { ShipperView } from '../shipper-view.js';
import { DoubtsCard } from './doubts-card.js';
import { Headline } from './headline.js';
import { TodayCard } from './today-card.js';
import { ValleyChart } from './valley-chart.js';

export function QuoteView(): ReactNode {
  const { pins } = useBench().study;
  return (
    <>
      <Headline />
      <div className="halves level">
        <TodayCard />
        <DoubtsCard />
      </div>
      <div className="bench">
        <ContractPanel />
        <div className="stack">
          <section className="card" aria-label="Cost and profit">
            <ValleyChart />
          </section>
          <MapCard />
          <Fold
            key={Math.sign(pins.length)}
            name="compare"
            title="Compare pinned contracts"
            about="Side by side, each in the scenario it was pinned with."
            startsOpen={pins.length > 0}
          >
            <CompareView />
          </Fold>
          <Fold
            title="Solve for another goal"
            about="So many bogies, a saving or a bargain, if the shipper is exactly as assumed."
          >
            <Solver />
          </Fold>
          <Fold
            name="shipper"
            title="How the shipper decides"
            about="Its costs at every reservation, with the paper’s table and rules of thumb."
          >
            <ShipperView />
          </Fold>
        </div>
      </div>
    </>
  );
}
