import type { Briefing, Stage, View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { DemandChart } from '../charts/demand-chart.js';
import { isFixed } from '../charts/price-box.js';
import { Figure, Figures } from '../ui/figures.js';
import { formatAmount, formatCount, formatExact } from '../ui/format.js';
import { Term } from '../ui/term.js';
import { useUnits } from '../ui/units.js';

function StageRules({ stage }: { stage: Stage }): ReactNode {
  const units = useUnits();
  const fixed = (['fee', 'rate'] as const).filter((term) => isFixed(stage[term]));
  return (
    <p>
      {fixed.map(
        (term) => `The ${term} is fixed at ${formatExact(stage[term].min)} ${units[`${term}Unit`]}. `,
      )}
      {stage.maxOffers === 1
        ? 'There is one offer: take it or leave it.'
        : `Either side may counter, up to ${stage.maxOffers} offers in all.`}{' '}
      With no deal, everything goes by truck and neither side gains.
    </p>
  );
}

export function BriefingView({ view, briefing }: { view: View; briefing: Briefing }): ReactNode {
  const units = useUnits();
  const { role, costs, minSaving } = briefing;
  return (
    <div className="columns">
      <section className={`card striped stack tone-${role}`}>
        <h2 className="toned">
          {view.round > 0 ? `You are the ${role}` : `You will probably start as the ${role}`}
        </h2>
        <p>
          {role === 'railroad' ? (
            <>
              You rent tank wagons to a shipper who could use trucks instead.{' '}
              <strong>Earn as much as you can:</strong> charge too little and you give money away, too much
              and the shipper turns to the road.
            </>
          ) : (
            <>
              You must deliver a different amount every day, and rail can be cheaper than trucks.{' '}
              <strong>Save as much as you can:</strong> reserve too many wagons and you pay for idle ones, too
              few and you pay for trucks.
            </>
          )}
        </p>
        <ol className="stations">
          <li>
            The railroad offers a <Term of="fee" /> for each <Term of="bogie" /> (tank wagon) reserved, used
            or not, and a <Term of="rate" /> for the tanks that run.
          </li>
          <li>
            The shipper reserves bogies for all {formatCount(briefing.days, 'day')}, before knowing the
            demand.
          </li>
          <li>The days play out. What does not fit on the train goes by truck.</li>
        </ol>
        <StageRules stage={view.stage} />
        {minSaving > 0 && (
          <p>
            The shipper looks for a <Term of="saving" /> of at least {units.money(minSaving)} a day.
          </p>
        )}
      </section>
      <section className="card stack" aria-label="The route">
        <DemandChart
          profile={briefing.demand}
          subtitle={`An average day fills ${formatAmount(briefing.demand.mean / briefing.tankCapacity)} tanks.`}
        />
        <Figures>
          <Figure label="One tank holds" value={formatExact(briefing.tankCapacity)} unit={units.units} />
          <Figure
            label="Trucks charge"
            tone="truck"
            value={formatExact(briefing.truckRate)}
            unit={units.rateUnit}
          />
          <Figure label="The fleet has" value={formatAmount(briefing.maxBogies)} unit="bogies" />
          {costs && (
            <>
              <Figure
                label="A reserved bogie costs the railroad"
                tone="railroad"
                value={formatAmount(costs.bogieCost)}
                unit={units.perDay}
              />
              <Figure
                label="Hauling a tank costs the railroad"
                tone="railroad"
                value={formatAmount(costs.haulCost)}
                unit={`${units.currency} per trip`}
              />
            </>
          )}
        </Figures>
      </section>
    </div>
  );
}
