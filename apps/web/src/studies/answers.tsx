import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatExact, formatPercent } from '../ui/format.js';
import { useUnits } from '../ui/units.js';
import { Analysed } from './analysis/analysed.js';
import { undercutOutcome, useBench } from './bench.js';
import { TryButton } from './try-button.js';
import { bogiesOf, pricesOf } from './words.js';

const TRUCK_CUT = 0.01;

function Question({ children, view }: { children: string; view: string }): ReactNode {
  return (
    <h2 className="eyebrow">
      <Link href={`${useBench().home}/${view}`}>{children}</Link>
    </h2>
  );
}

/** The meeting's three questions, each with its short answer. A phone has room for them on one view only. */
export function Answers({ wideOnly }: { wideOnly: boolean }): ReactNode {
  const { study, market, outcome, design } = useBench();
  const { contract, scenario } = study;
  const units = useUnits();
  const undercut = undercutOutcome(market, contract, scenario.minSaving, TRUCK_CUT);
  const loss = outcome.railroadProfit - undercut.railroadProfit;
  const isMoved = undercut.bogies !== outcome.bogies;
  return (
    <section className={`answers board${wideOnly ? ' wide-only' : ''}`} aria-label="The short answers">
      <div>
        <Question view="price">What should we charge?</Question>
        <Analysed analysis={design} what="the optimal contract">
          {({ optimal }) =>
            optimal ? (
              <>
                <strong>
                  Fee {formatExact(optimal.fee)}, rate {formatExact(optimal.rate)}
                </strong>
                <p className="muted small">
                  The most the railroad can earn: {units.money(optimal.railroadProfit)} a day, from{' '}
                  {bogiesOf(optimal.bogies)}.
                </p>
                <TryButton contract={optimal}>Try the optimum</TryButton>
              </>
            ) : (
              <>
                <strong>No deal</strong>
                <p className="muted small">No allowed contract that the shipper would sign earns a profit.</p>
              </>
            )
          }
        </Analysed>
      </div>
      <div>
        <Question view="shipper">What will the shipper do?</Question>
        <strong>{outcome.bogies ? `Reserve ${bogiesOf(outcome.bogies)}` : 'Stay with trucks'}</strong>
        <p className="muted small">
          At {pricesOf(contract)},{' '}
          {outcome.bogies
            ? `it saves ${units.money(outcome.shipperSaving)} a day and the railroad earns ${units.money(outcome.railroadProfit)}.`
            : 'rail does not save it enough to sign.'}
        </p>
      </div>
      <div>
        <Question view="what-if">What if we are wrong?</Question>
        <strong>
          {isMoved
            ? `${outcome.bogies} falls to ${bogiesOf(undercut.bogies)}`
            : outcome.bogies
              ? `Still ${bogiesOf(outcome.bogies)}`
              : 'Nothing to lose'}
        </strong>
        <p className="muted small">
          If trucks are {formatPercent(TRUCK_CUT)} cheaper than assumed,{' '}
          {isMoved
            ? `this contract earns the railroad ${units.money(Math.abs(loss))} a day ${loss < 0 ? 'more' : 'less'}.`
            : 'this contract earns the railroad no less.'}
        </p>
      </div>
    </section>
  );
}
