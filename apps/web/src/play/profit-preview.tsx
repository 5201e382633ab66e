import { tanksNeeded, type Contract } from '@raildeal/model';
import type { Briefing } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { Bars, Note, type Point } from '../charts/marks.js';
import { formatAmount, formatCount } from '../ui/format.js';
import { useUnits } from '../ui/units.js';
import { plentyOfBogies } from './turn.js';

/** (f − bogieCost)·y + (rκ − haulCost)·S(y), for each y. What the shipper would save is never sent to the railroad. */
function profitsOf({ tanksUsed = [], costs, tankCapacity }: Briefing, { fee, rate }: Contract): number[] {
  const { bogieCost = 0, haulCost = 0 } = costs ?? {};
  return tanksUsed.map(
    (tanks, bogies) => (fee - bogieCost) * bogies + (rate * tankCapacity - haulCost) * tanks,
  );
}

/** The railroad's guess at the shipper's answer, which starts at an average day's need and so hints at nothing. */
export function useGuess(briefing: Briefing, contract: Contract): { outlook: ReactNode; chart: ReactNode } {
  const units = useUnits();
  const plenty = plentyOfBogies(briefing);
  const average = Math.max(1, Math.min(plenty, tanksNeeded(briefing.demand.mean, briefing.tankCapacity)));
  const [guess, setGuess] = useState(average);
  const profits = profitsOf(briefing, contract);
  const shown = profits.slice(0, plenty + 1);
  const profit = profits[guess];
  const [low, high] = extentOf(shown);
  const barOf = (bogies: number): [Point, Point] => [
    [bogies - 0.4, 0],
    [bogies + 0.4, profits[bogies]],
  ];
  const verb = profit < 0 ? 'lose' : 'earn';
  return {
    outlook: (
      <>
        If the shipper takes {formatCount(guess, 'bogie')}, you {verb}{' '}
        <strong>{units.money(Math.abs(profit))}</strong> a day.
      </>
    ),
    chart: (
      <Chart
        title={`At ${formatCount(guess, 'bogie')}, you would ${verb} ${units.money(Math.abs(profit))} a day`}
        subtitle="The shipper picks the number, and higher prices mean fewer. Tap a bar to try another."
        x={{ label: 'Bogies the shipper might reserve', domain: [0, plenty + 0.6], whole: true }}
        y={{
          label: `Your expected profit, ${units.perDay}`,
          domain: [low, high + 0.12 * (high - low)],
          nice: true,
        }}
        onPick={([bogies]) => setGuess(Math.max(1, Math.min(plenty, Math.round(bogies))))}
        table={() => ({
          columns: ['Bogies', `Your expected profit, ${units.perDay}`],
          rows: profits.map((amount, bogies) => [bogies, formatAmount(amount)]),
        })}
      >
        {(plot) => (
          <>
            <Bars plot={plot} tone="railroad" faint bars={shown.map((_, bogies) => barOf(bogies)).slice(1)} />
            <Bars plot={plot} tone="railroad" bars={[barOf(guess)]} />
            <Note plot={plot} tone="railroad" at={[guess, profit]} below={profit < 0}>
              {formatAmount(profit)}
            </Note>
          </>
        )}
      </Chart>
    ),
  };
}
