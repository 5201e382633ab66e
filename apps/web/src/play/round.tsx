import { select, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { Say } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { RoundsTable } from '../debrief/rounds-table.js';
import { StepList } from '../debrief/step-list.js';
import { Waiting } from '../ui/layout/notice.js';
import { useUnits } from '../ui/text/units.js';
import { Chat } from './chat.js';
import { RailroadTurn } from './railroad-turn.js';
import { ResultView } from './result.js';
import { ShipperTurn } from './shipper-turn.js';
import { Ticket } from './ticket.js';
import { isMyTurn, seesOneDay, type Turn } from '../seat/turn.js';
import { WagonDemand } from './wagon-demand.js';
import { goalOf } from './words.js';

function PartnersTurn({ turn: { view, briefing } }: { turn: Turn }): ReactNode {
  const { offer, phase, millisecondsLeft } = view;
  const { wagon } = useUnits();
  const activity = !offer
    ? t`The railroad is setting its prices.`
    : phase === 'reserving'
      ? t`The shipper is choosing its ${select(wagon, { bogie: 'bogies', other: 'wagons' })}.`
      : view.role === 'railroad'
        ? t`The shipper is weighing your offer.`
        : t`The railroad is weighing your offer.`;
  return (
    <div className="decision">
      <div className="stack">
        {offer && (
          <Ticket
            {...{ offer, briefing }}
            caption={phase === 'reserving' ? t`You accepted these prices` : t`Your offer`}
          />
        )}
        {/* Roles may swap each round, and the briefing told of only one. */}
        {!offer && <p className="goal">{goalOf(view.role)}</p>}
        <div className="card">
          <Waiting>
            <p>
              {activity} {t`This page moves on by itself.`}
              {millisecondsLeft !== null && ` ${t`If the clock runs out, a bot moves for them.`}`}
            </p>
          </Waiting>
        </div>
      </div>
      <div className="card">
        <WagonDemand briefing={briefing} />
      </div>
    </div>
  );
}

function Screen({ turn, token }: { turn: Turn; token: string }): ReactNode {
  const { view } = turn;
  if (view.result) return <ResultView key={view.round} {...{ turn, token }} result={view.result} />;
  if (!isMyTurn(view)) return <PartnersTurn turn={turn} />;
  if (view.role === 'shipper' && view.offer)
    return <ShipperTurn key={view.turn} turn={turn} offer={view.offer} />;
  return <RailroadTurn key={view.turn} turn={turn} />;
}

function MessagePeek({ view: { messages, role } }: { view: Turn['view'] }): ReactNode {
  const latest = messages.at(-1);
  if (!latest || latest.role === role)
    return role === 'railroad' ? t`Send the shipper a message` : t`Send the railroad a message`;
  const text = <bdi>{latest.text}</bdi>;
  return latest.role === 'railroad' ? (
    <Trans>The railroad says: {text}</Trans>
  ) : (
    <Trans>The shipper says: {text}</Trans>
  );
}

export function Round({
  turn,
  token,
  say,
}: {
  turn: Turn;
  token: string;
  say: (message: Say) => Promise<void>;
}): ReactNode {
  const { view } = turn;
  const latest = view.messages.at(-1);
  const talking = view.stage.messages && !view.result && !view.partner?.bot;
  return (
    <>
      {talking && (
        <a className="message-peek" href="#messages">
          <MessagePeek view={view} />
        </a>
      )}
      <Screen turn={turn} token={token} />
      <div className="columns">
        {(talking || latest) && <Chat key={view.round} view={view} say={say} />}
        {view.steps.length > (view.result ? 2 : 1) && (
          <section className="card stack tight">
            <h2>{t`This round’s moves`}</h2>
            <StepList steps={view.steps} />
          </section>
        )}
        {view.history.length > 0 && (
          <section className="card stack tight">
            <h2>{t`Your earlier rounds`}</h2>
            <RoundsTable rounds={view.history} withGains={!seesOneDay(turn)} />
          </section>
        )}
      </div>
    </>
  );
}
