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
import { isMyTurn, otherRole, seesOneDay, type Turn } from '../seat/turn.js';
import { WagonDemand } from './wagon-demand.js';

function PartnersTurn({ turn: { view, briefing } }: { turn: Turn }): ReactNode {
  const { offer, phase, millisecondsLeft } = view;
  const { wagons } = useUnits();
  const activity = !offer
    ? 'The railroad is setting its prices.'
    : phase === 'reserving'
      ? `The shipper is choosing its ${wagons}.`
      : `The ${otherRole(view.role)} is weighing your offer.`;
  return (
    <div className="decision">
      <div className="stack">
        {offer && (
          <Ticket
            {...{ offer, briefing }}
            caption={phase === 'reserving' ? 'You accepted these prices' : 'Your offer'}
          />
        )}
        <div className="card">
          <Waiting>
            <p>
              {activity} This page moves on by itself.
              {millisecondsLeft !== null && ' If the clock runs out, a bot moves for them.'}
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
          {latest && latest.role !== view.role ? (
            <>
              The {latest.role} says: <bdi>{latest.text}</bdi>
            </>
          ) : (
            `Send the ${otherRole(view.role)} a message`
          )}
        </a>
      )}
      <Screen turn={turn} token={token} />
      <div className="columns">
        {(talking || latest) && <Chat key={view.round} view={view} say={say} />}
        {view.steps.length > (view.result ? 2 : 1) && (
          <section className="card stack tight">
            <h2>This round’s moves</h2>
            <StepList steps={view.steps} />
          </section>
        )}
        {view.history.length > 0 && (
          <section className="card stack tight">
            <h2>Your earlier rounds</h2>
            <RoundsTable rounds={view.history} withGains={!seesOneDay(turn)} />
          </section>
        )}
      </div>
    </>
  );
}
