import { demandProfile, type HistoryFit } from '@raildeal/model';
import { describeDemand, holdsDays, type StudyHistory } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { DemandChart } from '../../charts/demand-chart.js';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { capitalize, formatAmount, formatCount, formatExact, formatNumber } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { useBench } from '../bench.js';
import { Histogram, PatternChart, QuantilePlot } from './fit-charts.js';
import type { Adoption } from './route-dialog.js';
import { seasonsOf } from './seasons.js';

export interface FitsProps {
  fit: HistoryFit;
  history: StudyHistory;
  onUse: (choice: Pick<Adoption, 'demand' | 'seasons'>) => void;
}

const nameOf = (family: string): string =>
  /^(weibull|poisson)$/.test(family) ? capitalize(family) : family.replace('-', ' ');

/** Averages have no days to rank fits by: there is one demand, with their mean and the spread supplied. */
function FromAverages({ fit, history, onUse }: FitsProps): ReactNode {
  const [{ demand }] = fit.fits;
  return (
    <section className="card stack" aria-label="Fits">
      <h2>A day’s demand, from the averages and your spread</h2>
      <div>
        <Button variant="primary" onClick={() => onUse({ demand })}>
          Use this demand
        </Button>
      </div>
      <DemandChart
        profile={demandProfile(demand)}
        subtitle={`Modelled as ${describeDemand(demand, formatExact)}. It takes in the differences between ${history.period}s too.`}
        download="demand"
      />
    </section>
  );
}

export const Fits = (props: FitsProps): ReactNode =>
  holdsDays(props.history) ? <RankedFits {...props} /> : <FromAverages {...props} />;

function RankedFits({ fit, history: { source }, onUse }: FitsProps): ReactNode {
  const [family, setFamily] = useState<string>();
  const units = useUnits();
  const { days } = useBench().study.scenario;
  const chosen = fit.fits.find((each) => each.family === family) ?? fit.fits[0];
  const [best] = fit.fits;
  return (
    <>
      <section className="card stack" aria-label="Fits">
        <div>
          <h2>{capitalize(nameOf(best.family))} fits best</h2>
          <p className="muted small">
            <bdi>{source}</bdi>: {formatCount(fit.observations, 'day')}, on average {units.volume(fit.mean)},
            from {formatAmount(fit.min)} to {formatAmount(fit.max)}.
          </p>
        </div>
        {fit.warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            {warning}
          </Notice>
        ))}
        <div className="row">
          <Button variant="primary" onClick={() => onUse({ demand: chosen.demand })}>
            Use the {nameOf(chosen.family)} fit
          </Button>
          <Button onClick={() => onUse({ demand: fit.empirical })}>Use the history as it is</Button>
        </div>
        <DataTable
          label="Fits, best first"
          columns={['Distribution', 'AIC', 'Behind the best', 'K–S distance']}
          rows={fit.fits.map((each) => [
            <Button
              key="choose"
              compact
              aria-pressed={each === chosen}
              onClick={() => setFamily(each.family)}
            >
              {capitalize(nameOf(each.family))}
            </Button>,
            formatNumber(each.aic, 1),
            each === best ? '–' : formatNumber(each.aic - best.aic, 1),
            formatNumber(each.ks, 3),
          ])}
        />
        <p className="muted small">
          A lower AIC is better, and fits within 2 of the best are as good. The Kolmogorov–Smirnov (K–S)
          distance is the widest gap between the fit’s and the history’s shares of days: 0 is a perfect match.
        </p>
        {fit.histogram.length > 0 && (
          <div className="columns">
            <Histogram
              bins={fit.histogram}
              fit={chosen}
              subtitle={`${capitalize(describeDemand(chosen.demand, formatExact))}.`}
            />
            <QuantilePlot fit={chosen} />
          </div>
        )}
      </section>
      {fit.patterns.length > 0 && (
        <div className="columns">
          {fit.patterns.map((pattern) => (
            <section
              key={pattern.kind}
              className="card stack tight"
              aria-label={`Pattern by ${pattern.kind}`}
            >
              <PatternChart pattern={pattern} />
              <div>
                <Button
                  compact
                  onClick={() => onUse({ demand: pattern.demand, seasons: seasonsOf(pattern, days) })}
                >
                  Use each {pattern.kind} as a season
                </Button>
              </div>
            </section>
          ))}
        </div>
      )}
    </>
  );
}
