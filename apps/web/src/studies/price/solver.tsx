import type { Goal, OptimalContract } from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../../charts/axes.js';
import { Chart } from '../../charts/chart.js';
import { Dots, Line, Star } from '../../charts/marks.js';
import { SelectField } from '../../ui/forms/field.js';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { CheckedNumber, PercentField } from '../checked-fields.js';
import { TryButton } from '../try-button.js';
import { bogiesOf, efficiencyOf, freightUnitOf } from '../words.js';

const GOALS: Record<Goal['kind'], string> = {
  profit: 'The most profit within the bounds',
  bogies: 'Exactly so many bogies',
  saving: 'A promised saving for the shipper',
  bargain: 'The Nash bargain',
};

function GoalFields(): ReactNode {
  const { study, outcome, configure } = useBench();
  const { goal } = study.settings;
  const units = useUnits();
  const set = (next: Goal): void => configure({ goal: next });
  const starts: Record<Goal['kind'], Goal> = {
    profit: { kind: 'profit' },
    bogies: { kind: 'bogies', bogies: Math.max(1, outcome.bogies) },
    saving: { kind: 'saving', saving: toDigits(outcome.shipperSaving, 2) },
    bargain: { kind: 'bargain', power: 0.5 },
  };
  return (
    <div className="halves">
      <SelectField
        label="Solve for"
        value={goal.kind}
        options={GOALS}
        onChange={(kind) => set(starts[kind])}
      />
      {goal.kind === 'bogies' && (
        <CheckedNumber
          label="Bogies to sell"
          whole
          value={goal.bogies}
          slider={{ min: 1, max: study.scenario.maxBogies, step: 1 }}
          onChange={(bogies) => set({ ...goal, bogies })}
        />
      )}
      {goal.kind === 'saving' && (
        <CheckedNumber
          label="Promised saving"
          unit={units.perDay}
          value={goal.saving}
          onChange={(saving) => set({ ...goal, saving })}
        />
      )}
      {goal.kind === 'bargain' && (
        <PercentField
          label="Railroad’s bargaining power"
          range={[0, 100]}
          value={goal.power}
          slider={{ min: 0, max: 100, step: 1 }}
          onChange={(power) => set({ ...goal, power })}
        />
      )}
    </div>
  );
}

function FrontierChart({
  frontier,
  solved,
}: {
  frontier: OptimalContract[];
  solved?: OptimalContract | null;
}): ReactNode {
  const { outcome } = useBench();
  const units = useUnits();
  const all = [...frontier, outcome, ...(solved ? [solved] : [])];
  const pointOf = (deal: OptimalContract): [number, number] => [deal.shipperSaving, deal.railroadProfit];
  return (
    <Chart
      title={`The shipper can be promised up to ${units.money(frontier[frontier.length - 1].shipperSaving)} a day, out of the railroad’s profit`}
      subtitle="The line is the most profit for each saving. A contract below it wastes money that both could share."
      download="frontier"
      x={{
        label: `Shipper’s saving, ${units.perDay}`,
        domain: extentOf([0, ...all.map((deal) => deal.shipperSaving)]),
        nice: true,
      }}
      y={{
        label: `Railroad’s profit, ${units.perDay}`,
        domain: extentOf([0, ...all.map((deal) => deal.railroadProfit)]),
        nice: true,
      }}
      legend={[
        { label: 'Frontier', mark: 'line', tone: 'railroad' },
        { label: 'Solution', mark: 'star' },
        { label: 'On the table', mark: 'dot' },
      ]}
      table={() => ({
        textColumns: 0,
        columns: ['Fee', 'Rate', 'Bogies', `Profit, ${units.perDay}`, 'Saving'],
        rows: frontier.map((deal) => [
          formatExact(deal.fee),
          formatExact(deal.rate),
          deal.bogies,
          formatAmount(deal.railroadProfit),
          formatAmount(deal.shipperSaving),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Line plot={plot} tone="railroad" points={frontier.map(pointOf)} />
          {solved && <Star plot={plot} at={pointOf(solved)} />}
          <Dots plot={plot} dots={[{ at: pointOf(outcome) }]} />
        </>
      )}
    </Chart>
  );
}

export function Solver(): ReactNode {
  const { scenario, settings } = useBench().study;
  const units = useUnits();
  const solution = useAnalysis('solve', scenario, settings.goal);
  const frontier = useAnalysis('frontier', scenario);
  return (
    <section className="stack" aria-label="Solver">
      <GoalFields />
      <Analysed analysis={solution} what="the solution">
        {(deal) =>
          deal ? (
            <>
              <Figures>
                <Figure label="Fee" value={formatExact(deal.fee)} unit={units.feeUnit} />
                <Figure label="Rate" value={formatExact(deal.rate)} unit={freightUnitOf(units)} />
                <Figure
                  label="Shipper reserves"
                  value={bogiesOf(deal.bogies)}
                  unit={`${efficiencyOf(deal.efficiency)} efficient`}
                />
                <Figure
                  label="Railroad’s profit"
                  tone="railroad"
                  value={formatAmount(deal.railroadProfit)}
                  unit={units.perDay}
                />
                <Figure
                  label="Shipper’s saving"
                  tone="shipper"
                  value={formatAmount(deal.shipperSaving)}
                  unit={units.perDay}
                />
              </Figures>
              <TryButton contract={deal}>Try this contract</TryButton>
            </>
          ) : (
            <Notice tone="warn">
              No allowed contract does that. Ask for less, or widen the prices allowed under Inputs.
            </Notice>
          )
        }
      </Analysed>
      <Analysed analysis={frontier} what="the frontier">
        {(points) =>
          points.length > 0 && <FrontierChart frontier={points} solved={solution.result?.answer} />
        }
      </Analysed>
    </section>
  );
}
