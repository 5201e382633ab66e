import { select, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type Briefing, hasOnePrice, type Stage, type View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Figure, Figures } from '../ui/layout/figures.js';
import { formatAmount, formatExact } from '../ui/text/format.js';
import { Term } from '../ui/layout/term.js';
import { type Units, useUnits } from '../ui/text/units.js';
import { stageRules } from './stage-rules.js';
import { WagonDemand } from './wagon-demand.js';
import { goalOf, rateInWords } from './words.js';

function pricesInWords(stage: Stage, { perWagon }: Units): string {
  if (hasOnePrice(stage)) {
    return perWagon
      ? t`The railroad sets one price: a daily fee for each wagon reserved, used or not. The rate for running a wagon is fixed.`
      : t`The railroad sets one price: a daily fee for each bogie (tank wagon) reserved, used or not. The rate for the tanks that run is fixed.`;
  }
  return perWagon
    ? t`The shipper pays a daily fee for each wagon reserved, used or not, and a rate for each wagon that runs.`
    : t`The shipper pays a daily fee for each bogie (tank wagon) reserved, used or not, and a rate for the tanks that run.`;
}

export function BriefingView({ view, briefing }: { view: View; briefing: Briefing }): ReactNode {
  const units = useUnits();
  const { role, costs, minSaving, days } = briefing;
  return (
    <div className="columns">
      <section className={`card striped stack tight tone-${role}`}>
        <h2 className="toned">
          {view.table === null
            ? role === 'railroad'
              ? t`You will probably start as the railroad`
              : t`You will probably start as the shipper`
            : role === 'railroad'
              ? t`You are the railroad`
              : t`You are the shipper`}
        </h2>
        <p>
          <strong>{goalOf(role)}</strong>
        </p>
        <ol className="stations">
          <li>{pricesInWords(view.stage, units)}</li>
          <li>
            {days === 1
              ? t`The shipper reserves ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })} before it knows the day’s demand.`
              : t`The shipper reserves one number of ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })} for all ${days} days, before it knows the demand.`}
          </li>
          <li>
            {units.perWagon
              ? t`What does not fit on the train goes by truck, at ${units.money(briefing.truckRate)} a wagonload.`
              : t`What does not fit on the train goes by truck, at ${rateInWords(briefing.truckRate, briefing, units)}.`}
          </li>
        </ol>
      </section>
      <section className="card stack" aria-label={t`The route`}>
        <WagonDemand briefing={briefing} />
        <Figures>
          {!units.perWagon && (
            <Figure label={t`One tank holds`} value={formatExact(briefing.tankCapacity)} unit={units.units} />
          )}
          <Figure
            label={t`Trucks charge`}
            tone="truck"
            value={formatExact(briefing.truckRate)}
            unit={t`${units.currency} per ${units.unit}`}
          />
          <Figure label={t`The fleet has`} value={formatAmount(briefing.maxBogies)} unit={units.wagonsWord} />
          {costs && (
            <>
              <Figure
                label={t`A reserved ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })} costs the railroad`}
                tone="railroad"
                value={formatAmount(costs.bogieCost)}
                unit={units.perDay}
              />
              <Figure
                label={t`Running it costs the railroad`}
                tone="railroad"
                value={formatAmount(costs.haulCost)}
                unit={t`${units.currency} more`}
              />
            </>
          )}
        </Figures>
        <p className="small">
          {stageRules(view.stage, briefing, units).join(' ')}{' '}
          {t`With no deal, everything goes by truck and neither side gains.`}
        </p>
        {minSaving > 0 && (
          <p className="small">
            <Trans>
              The shipper looks for a <Term of="saving">saving</Term> of at least {units.money(minSaving)} a
              day.
            </Trans>
          </p>
        )}
      </section>
    </div>
  );
}
