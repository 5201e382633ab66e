import { type Briefing, hasOnePrice, type Stage, type View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Figure, Figures } from '../ui/layout/figures.js';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { Term } from '../ui/layout/term.js';
import { type Units, useUnits } from '../ui/text/units.js';
import { stageRules } from './stage-rules.js';
import { WagonDemand } from './wagon-demand.js';
import { rateInWords } from './words.js';

const GOALS = {
  railroad: 'You rent wagons to a shipper. Earn all you can: price too high, and it uses trucks instead.',
  shipper: 'You ship a different amount every day. Save all you can: rail can be cheaper than trucks.',
};

function pricesInWords(stage: Stage, { perWagon }: Units): string {
  if (hasOnePrice(stage)) {
    return perWagon
      ? 'The railroad sets one price: a daily fee for each wagon reserved, used or not. The rate for running a wagon is fixed.'
      : 'The railroad sets one price: a daily fee for each bogie (tank wagon) reserved, used or not. The rate for the tanks that run is fixed.';
  }
  return perWagon
    ? 'The shipper pays a daily fee for each wagon reserved, used or not, and a rate for each wagon that runs.'
    : 'The shipper pays a daily fee for each bogie (tank wagon) reserved, used or not, and a rate for the tanks that run.';
}

export function BriefingView({ view, briefing }: { view: View; briefing: Briefing }): ReactNode {
  const units = useUnits();
  const { role, costs, minSaving, days } = briefing;
  return (
    <div className="columns">
      <section className={`card striped stack tight tone-${role}`}>
        <h2 className="toned">
          {view.table === null ? `You will probably start as the ${role}` : `You are the ${role}`}
        </h2>
        <p>
          <strong>{GOALS[role]}</strong>
        </p>
        <ol className="stations">
          <li>{pricesInWords(view.stage, units)}</li>
          <li>
            {days === 1
              ? `The shipper reserves ${units.wagons} before it knows the day’s demand.`
              : `The shipper reserves one number of ${units.wagons} for all ${days} days, before it knows the demand.`}
          </li>
          <li>
            {units.perWagon
              ? `What does not fit on the train goes by truck, at ${units.money(briefing.truckRate)} a wagonload.`
              : `What does not fit on the train goes by truck, at ${rateInWords(briefing.truckRate, briefing, units)}.`}
          </li>
        </ol>
      </section>
      <section className="card stack" aria-label="The route">
        <WagonDemand briefing={briefing} />
        <Figures>
          {!units.perWagon && (
            <Figure label="One tank holds" value={formatExact(briefing.tankCapacity)} unit={units.units} />
          )}
          <Figure
            label="Trucks charge"
            tone="truck"
            value={formatExact(briefing.truckRate)}
            unit={`${units.currency} per ${units.unit}`}
          />
          <Figure label="The fleet has" value={formatAmount(briefing.maxBogies)} unit={units.wagons} />
          {costs && (
            <>
              <Figure
                label={`A reserved ${units.wagon} costs the railroad`}
                tone="railroad"
                value={formatAmount(costs.bogieCost)}
                unit={units.perDay}
              />
              <Figure
                label="Running it costs the railroad"
                tone="railroad"
                value={formatAmount(costs.haulCost)}
                unit={`${units.currency} more`}
              />
            </>
          )}
        </Figures>
        <p className="small">
          {stageRules(view.stage, briefing, units).join(' ')} With no deal, everything goes by truck and
          neither side gains.
        </p>
        {minSaving > 0 && (
          <p className="small">
            The shipper looks for a <Term of="saving" /> of at least {units.money(minSaving)} a day.
          </p>
        )}
      </section>
    </div>
  );
}
