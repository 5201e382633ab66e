import type { Days, View } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Button } from '../ui/button.js';
import { DataTable } from '../ui/data-table.js';
import { Figure, Figures } from '../ui/figures.js';
import { formatAmount, formatCount } from '../ui/format.js';
import { Loading } from '../ui/notice.js';
import { Term } from '../ui/term.js';
import { Train } from '../ui/train.js';
import { useUnits } from '../ui/units.js';
import { ActionBar, MainMove } from './action-bar.js';
import { DaysChart } from './days-chart.js';
import { isMyTurn, otherRole, type Turn } from './turn.js';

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
          unit={`${units.perDay}: your score`}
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
          .map(([label, line]) => [label, formatAmount(expected[line]!), formatAmount(realized[line]!)])}
      />
    </section>
  );
}

function Period({
  result,
  days,
  tankCapacity,
}: {
  result: Result;
  days: number[];
  tankCapacity: number;
}): ReactNode {
  const units = useUnits();
  const ranked = days.map((_, day) => day).sort((a, b) => days[a] - days[b]);
  const notable = {
    Quietest: ranked[0],
    Typical: ranked[ranked.length >> 1],
    Busiest: ranked[ranked.length - 1],
  };
  const [shown, setShown] = useState(notable.Typical);
  const { bogies, traffic } = result;
  return (
    <section className="card stack">
      <div className="stack tight">
        <div className="row spread">
          <h2>
            Day {shown + 1}: {units.volume(days[shown])}
          </h2>
          <div className="row" role="group" aria-label="Day to show">
            {Object.entries(notable).map(([label, day]) => (
              <Button key={label} compact aria-pressed={day === shown} onClick={() => setShown(day)}>
                {label}
              </Button>
            ))}
          </div>
        </div>
        <Train {...{ bogies, tankCapacity }} volume={days[shown]} />
      </div>
      <DaysChart
        {...{ days, shown }}
        capacity={bogies * tankCapacity}
        overflowDays={traffic.overflowDays}
        onPick={setShown}
      />
    </section>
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
  const { view, briefing } = turn;
  const period = useResource<Days>(`/rounds/${result.round}/days`, { token });
  const awaited =
    view.waitingFor.length > 0
      ? `the ${otherRole(view.role)} has read the result`
      : 'every table has finished';
  return (
    <div className="decision">
      <Money result={result} days={briefing.days} />
      {period.data ? (
        <Period result={result} days={period.data.days} tankCapacity={briefing.tankCapacity} />
      ) : (
        <Loading error={period.error} />
      )}
      <ActionBar turn={turn} outlook={!isMyTurn(view) && `The next round starts by itself once ${awaited}.`}>
        {isMyTurn(view) && (
          <MainMove turn={turn} onClick={() => turn.move({ type: 'ready' })}>
            {view.round < view.session.rounds ? 'Next round' : 'See your debrief'}
          </MainMove>
        )}
      </ActionBar>
    </div>
  );
}
