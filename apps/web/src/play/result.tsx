import type { Days, View } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Button } from '../ui/button.js';
import { DataTable } from '../ui/data-table.js';
import { Figure, Figures } from '../ui/figures.js';
import { formatAmount, formatCount, formatNumber } from '../ui/format.js';
import { Loading } from '../ui/notice.js';
import { Term } from '../ui/term.js';
import { Train } from '../ui/train.js';
import { useUnits } from '../ui/units.js';
import { ActionBar, MainMove } from './action-bar.js';
import { DaysChart } from './days-chart.js';
import { isMyTurn, otherRole, payoffOf, type Turn } from './turn.js';

type Result = NonNullable<View['result']>;

function Money({ result, days }: { result: Result; days: number }): ReactNode {
  const units = useUnits();
  const { role, expected, realized, offer, deal } = result;
  const [key, word] =
    role === 'railroad' ? (['railroadProfit', 'profit'] as const) : (['shipperSaving', 'saving'] as const);
  const lines = [
    ['Railroad’s profit', 'railroadProfit'],
    ['Shipper’s saving', 'shipperSaving'],
    ['Shipper’s cost', 'shipperCost'],
  ] as const;
  return (
    <section className={`card striped stack tight tone-${role}`} aria-label="Money">
      <Figures>
        <Figure
          tone={role}
          label={
            <>
              Your <Term of="expected" /> {word}
            </>
          }
          value={formatAmount(expected[key] ?? NaN)}
          unit={units.perDay}
        />
        <Figure
          label={
            <>
              Your <Term of="realised" /> {word}
            </>
          }
          value={formatAmount((realized[key] ?? NaN) * days)}
          unit={`${units.currency} over ${formatCount(days, 'day')}`}
        />
      </Figures>
      {offer && (
        <p className="small">
          {deal ? 'The contract' : 'The last offer'}: {units.terms(offer)}.
        </p>
      )}
      <DataTable
        label="Both sides’ money"
        columns={[units.perDay, 'Expected', 'Realised']}
        rows={lines
          .filter(([, line]) => expected[line] !== undefined)
          .map(([label, line]) => [
            label,
            formatNumber(expected[line]!, 2),
            formatNumber(realized[line]!, 2),
          ])}
      />
    </section>
  );
}

/** Some days worth seeing, by their place among all the days from quietest to busiest. */
const NOTABLE = { Quiet: 0.1, Typical: 0.5, Busy: 0.9 };

function Period({ turn, result, days }: { turn: Turn; result: Result; days: number[] }): ReactNode {
  const units = useUnits();
  const { tankCapacity } = turn.briefing;
  const { bogies, traffic } = result;
  const capacity = bogies * tankCapacity;
  const ranked = days.map((_, day) => day).sort((a, b) => days[a] - days[b]);
  const dayAt = (share: number): number => ranked[Math.floor(share * days.length)];
  // Open on the day that shows both the train and the trucks, where there is one.
  const [shown, setShown] = useState(
    dayAt(days[dayAt(NOTABLE.Typical)] > capacity ? NOTABLE.Typical : NOTABLE.Busy),
  );
  return (
    <>
      <section className="card stack tight span">
        <div className="row spread">
          <h2>
            Day {shown + 1}: {units.volume(days[shown])}
          </h2>
          <div className="row" role="group" aria-label="Day to show">
            {Object.entries(NOTABLE).map(([label, share]) => (
              <Button
                key={label}
                compact
                aria-pressed={dayAt(share) === shown}
                onClick={() => setShown(dayAt(share))}
              >
                {label} day
              </Button>
            ))}
          </div>
        </div>
        <Train {...{ bogies, tankCapacity }} volume={days[shown]} />
      </section>
      <Money result={result} days={days.length} />
      <div className="card">
        <DaysChart {...{ days, shown, capacity }} overflowDays={traffic.overflowDays} onPick={setShown} />
      </div>
    </>
  );
}

export function ResultView({
  turn,
  token,
  result,
}: {
  turn: Turn;
  token: string;
  result: Result;
}): ReactNode {
  const { view } = turn;
  const { money } = useUnits();
  const score = payoffOf(result);
  const period = useResource<Days>(`/rounds/${result.round}/days`, { token });
  const awaited =
    view.waitingFor.length > 0
      ? `the ${otherRole(view.role)} has read the result`
      : 'every table has finished';
  return (
    <div className="decision">
      {period.data ? (
        <Period {...{ turn, result }} days={period.data.days} />
      ) : (
        <div className="span">
          <Loading error={period.error} />
        </div>
      )}
      <ActionBar
        turn={turn}
        outlook={
          isMyTurn(view) ? (
            <>
              Your score this round: <strong>{money(score)}</strong> a day.
            </>
          ) : (
            `The next round starts by itself once ${awaited}.`
          )
        }
      >
        {isMyTurn(view) && (
          <MainMove turn={turn} onClick={() => turn.move({ type: 'ready' })}>
            {view.round < view.session.rounds ? 'Next round' : 'See your debrief'}
          </MainMove>
        )}
      </ActionBar>
    </div>
  );
}
