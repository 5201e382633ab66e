import { roundSteps } from '@raildeal/model';
import { describeHurt, describeThinSaving } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Figure, Figures } from '../../ui/layout/figures.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { Notice } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { Analysed } from '../analysis/analysed.js';
import { termsIn, useBench } from '../bench.js';
import { QuoteButton, TryButton } from '../try-button.js';
import { bogiesOf, freightUnitOf, pricesOf } from '../words.js';
import type { Stressed } from './quoting.js';

function TheQuote({ contract, stress }: Stressed): ReactNode {
  const { study, doubts, today, home } = useBench();
  const units = useUnits();
  const { assumed, worstProfit } = stress;
  const terms = termsIn(contract, study.scenario.maxBogies);
  const thin = describeThinSaving(assumed);
  const shortfall = today ? today.shipperSaving - assumed.shipperSaving : 0;
  return (
    <>
      <Figures>
        <Figure label="Reservation fee" value={formatExact(terms.fee)} unit={units.feeUnit} />
        <Figure label="Freight rate" value={formatExact(terms.rate)} unit={freightUnitOf(units)} />
        <Figure
          label="Offer up to"
          value={bogiesOf(terms.cap ?? study.scenario.maxBogies)}
          unit={terms.cap ? 'a cap on the reservation' : 'the whole fleet'}
        />
      </Figures>
      <p>
        It earns <b>{units.money(assumed.railroadProfit)}</b> a day as assumed, and{' '}
        <b>{formatAmount(worstProfit)}</b> at worst. {describeHurt(stress, doubts, formatAmount)}
      </p>
      <p>
        The shipper reserves {bogiesOf(assumed.bogies)}, and saves{' '}
        <b>{formatAmount(assumed.shipperSaving)}</b> a day against trucks.
      </p>
      {thin && <Notice tone="warn">{thin} You can promise it a saving below.</Notice>}
      {shortfall > 1e-9 * assumed.shipperCost && (
        <Notice tone="warn">
          The shipper would pay {units.money(shortfall)} a day more than it does today.
        </Notice>
      )}
      <div className="row no-print">
        <QuoteButton>Put the quote on the table</QuoteButton>
        <Link href={`${home}/what-if`}>Will it hold?</Link>
      </div>
    </>
  );
}

function NoQuote(): ReactNode {
  const { study, quoteOptions } = useBench();
  const steps = roundSteps(study.scenario, quoteOptions.steps);
  return (
    <>
      <strong>No safe quote</strong>
      <p>
        No allowed contract, with the fee in steps of {formatExact(steps.fee)} and the rate in steps of{' '}
        {formatExact(steps.rate)}, earns a profit from every shipper that the doubts allow
        {quoteOptions.promisedSaving ? ' and still gives the saving promised' : ''}. Try smaller doubts
        {quoteOptions.promisedSaving ? ', a smaller promise' : ''} or finer steps.
      </p>
    </>
  );
}

function TheOptimum({ contract, stress }: Stressed): ReactNode {
  const units = useUnits();
  return (
    <>
      <strong>{units.money(stress.assumed.railroadProfit)} a day</strong>
      <p className="muted small">
        The exact optimum, {pricesOf(contract)}, earns this from a shipper who is exactly as assumed. At worst
        it earns {formatAmount(stress.worstProfit)}.
      </p>
      <TryButton contract={contract} quiet>
        Try the optimum
      </TryButton>
    </>
  );
}

/** The answer that the analyst came for, with the optimum beside it. */
export function Headline(): ReactNode {
  return (
    <section className="headline board" aria-label="The quote">
      <Analysed analysis={useBench().quote} what="the quote">
        {({ quote, optimum, optimumFault, capBeatsOptimum }) => (
          <>
            <div className="stack tight">
              <h2 className="eyebrow">What should we charge?</h2>
              {quote ? <TheQuote {...quote} /> : <NoQuote />}
            </div>
            <div className="stack tight">
              <h2 className="eyebrow">{capBeatsOptimum ? 'The ceiling without a cap' : 'The ceiling'}</h2>
              {optimum ? (
                <TheOptimum {...optimum} />
              ) : (
                <p className="muted small">
                  {optimumFault ??
                    'With no cap, no allowed contract that the shipper would sign earns a profit.'}
                </p>
              )}
            </div>
          </>
        )}
      </Analysed>
    </section>
  );
}
