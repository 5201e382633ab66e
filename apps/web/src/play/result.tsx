import { msg, t } from '@lingui/core/macro';
import type { Days, View } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Button } from '../ui/forms/button.js';
import { DataTable } from '../ui/layout/data-table.js';
import { Figure, Figures } from '../ui/layout/figures.js';
import { formatAmount, formatNumber } from '../ui/text/format.js';
import { Loading } from '../ui/layout/notice.js';
import { Train } from '../ui/railway/train.js';
import { useUnits } from '../ui/text/units.js';
import { ActionBar, MainMove } from './action-bar.js';
import { DaysChart } from './days-chart.js';
import { isMyTurn, isPractising, payoffOf, seesOneDay, type Turn } from '../seat/turn.js';

type Result = NonNullable<View['result']>;

const SCORE_LABELS = {
  railroad: { gain: msg`Your score: you earn`, loss: msg`Your score: you lose` },
  shipper: { gain: msg`Your score: you save`, loss: msg`Your score: you lose` },
  day: { gain: msg`You saved`, loss: msg`You lost` },
};

/** All of it per day. */
function Money({ turn, result }: { turn: Turn; result: Result }): ReactNode {
  const units = useUnits();
  const { role, realized, offer, deal } = result;
  const oneDay = seesOneDay(turn);
  const score = oneDay ? realized.shipperSaving : payoffOf(result);
  return (
    <section className={`card striped stack tight tone-${role}`} aria-label={t`Money`}>
      <Figures>
        <Figure
          tone={score < 0 ? 'bad' : role}
          label={t(SCORE_LABELS[oneDay ? 'day' : role][score < 0 ? 'loss' : 'gain'])}
          value={formatAmount(Math.abs(score))}
          unit={
            oneDay
              ? t`${units.currency} today, against using trucks only`
              : t`${units.currency} a day, in the long run`
          }
        />
      </Figures>
      {offer && (
        <p className="small">
          {deal ? t`The contract: ${units.terms(offer)}.` : t`The last offer: ${units.terms(offer)}.`}
        </p>
      )}
    </section>
  );
}

/** The score's working, beside what the days that came would have paid. */
function Accounts({ result: { expected, realized }, days }: { result: Result; days: number }): ReactNode {
  const units = useUnits();
  const lines: [string, (payoffs: Result['expected']) => number | undefined][] = [
    [t`Railroad’s profit`, ({ railroadProfit }) => railroadProfit],
    [t`Shipper’s saving`, ({ shipperSaving }) => shipperSaving],
    [t`Shipper’s cost`, ({ shipperCost }) => shipperCost],
    [t`Cost by truck alone`, ({ shipperCost, shipperSaving }) => shipperCost + shipperSaving],
  ];
  return (
    <section className="card stack tight" aria-label={t`Accounts`}>
      <DataTable
        label={t`Both sides’ money`}
        columns={[units.perDay, t`Long run`, days === 1 ? t`This day` : t`These ${days} days`]}
        rows={lines
          .filter(([, amountIn]) => amountIn(expected) !== undefined)
          .map(([label, amountIn]) => [
            label,
            ...[expected, realized].map((payoffs) =>
              formatNumber(amountIn(payoffs)!, units.perWagon ? 0 : 2),
            ),
          ])}
      />
      <p className="muted small">{t`Scores use the long run, so a lucky spell of demand changes nothing.`}</p>
    </section>
  );
}

function nextStep(view: View): string {
  if (isMyTurn(view)) {
    if (isPractising(view)) return t`That was practice. It does not count.`;
    return view.millisecondsLeft === null ? t`Go on when you are ready.` : t`This page moves on by itself.`;
  }
  return view.waitingFor.length > 0
    ? view.role === 'railroad'
      ? t`The next round starts by itself once the shipper has read the result.`
      : t`The next round starts by itself once the railroad has read the result.`
    : t`The next round starts by itself once every table has finished.`;
}

function onwardLabel(view: View): string {
  if (isPractising(view)) return t`I’m ready to play`;
  return view.round < view.session.rounds ? t`Next round` : t`See your debrief`;
}

/** Some days worth seeing, by their place among all the days from quietest to busiest. */
const NOTABLE = {
  quiet: { share: 0.1, label: msg`Quiet day` },
  typical: { share: 0.5, label: msg`Typical day` },
  busy: { share: 0.9, label: msg`Busy day` },
};

function Period({ turn, result, days }: { turn: Turn; result: Result; days: number[] }): ReactNode {
  const units = useUnits();
  const { tankCapacity } = turn.briefing;
  const { bogies, traffic } = result;
  const capacity = bogies * tankCapacity;
  const ranked = days.map((_, day) => day).sort((a, b) => days[a] - days[b]);
  const dayAt = (share: number): number => ranked[Math.floor(share * days.length)];
  // Open on the day that shows both the train and the trucks, where there is one.
  const [shown, setShown] = useState(
    dayAt(days[dayAt(NOTABLE.typical.share)] > capacity ? NOTABLE.typical.share : NOTABLE.busy.share),
  );
  return (
    <>
      <section className="card stack tight">
        <div className="row spread">
          <h2>
            {days.length > 1
              ? t`Day ${shown + 1}: ${units.volume(days[shown])}`
              : t`The day brought ${units.volume(days[0])}`}
          </h2>
          {days.length > 1 && (
            <div className="row" role="group" aria-label={t`Day to show`}>
              {Object.values(NOTABLE).map(({ label, share }) => (
                <Button
                  key={share}
                  compact
                  aria-pressed={dayAt(share) === shown}
                  onClick={() => setShown(dayAt(share))}
                >
                  {t(label)}
                </Button>
              ))}
            </div>
          )}
        </div>
        <Train {...{ bogies, tankCapacity }} volume={days[shown]} />
      </section>
      {days.length > 1 && (
        <div className="card">
          <DaysChart {...{ days, shown, capacity }} overflowDays={traffic.overflowDays} onPick={setShown} />
        </div>
      )}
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
  const period = useResource<Days>(`/rounds/${result.round}/days`, { token });
  return (
    <div className="decision result">
      <Money {...{ turn, result }} />
      {period.data ? (
        <Period {...{ turn, result }} days={period.data.days} />
      ) : (
        <Loading error={period.error} />
      )}
      {!seesOneDay(turn) && <Accounts result={result} days={turn.briefing.days} />}
      <ActionBar error={turn.error} outlook={nextStep(view)}>
        {isMyTurn(view) && (
          <MainMove turn={turn} onClick={() => turn.move({ type: 'ready' })}>
            {onwardLabel(view)}
          </MainMove>
        )}
      </ActionBar>
    </div>
  );
}
