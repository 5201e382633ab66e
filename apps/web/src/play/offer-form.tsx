import { msg, t } from '@lingui/core/macro';
import { isOnGrid, snapToGrid, type Contract } from '@raildeal/model';
import { hasTwoPrices, tradeFeeForRate } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { isFixed, priceCeilings } from '../charts/price-box.js';
import { Button } from '../ui/forms/button.js';
import { formatAmount } from '../ui/text/format.js';
import { PriceField } from '../ui/forms/price-field.js';
import { useUnits } from '../ui/text/units.js';
import { ActionBar, MainMove } from './action-bar.js';
import { offersLeft, type Turn } from '../seat/turn.js';
import { useTyped } from './use-typed.js';
import { priceWords, rateInWords } from './words.js';

const TERMS = ['fee', 'rate'] as const;

/** The offer on the table, else the player's own last. A first offer starts empty: any default would steer the class. */
function openingTerms({ view: { stage, offer, history } }: Turn): Contract {
  const earlier = offer ?? history.findLast(({ role, assisted }) => role === 'railroad' && !assisted)?.offer;
  const opening = (term: keyof Contract): number => {
    if (isFixed(stage[term])) return stage[term].min;
    return earlier ? snapToGrid(stage[term], earlier[term]) : NaN;
  };
  return { fee: opening('fee'), rate: opening('rate') };
}

export interface Draft {
  typed: Contract;
  /** The prices as they could be offered. It is absent while one of them could not. */
  contract?: Contract;
  set: (prices: Partial<Contract>) => void;
}

export function useDraft(turn: Turn): Draft {
  const opening = openingTerms(turn);
  const [fee, setFee] = useTyped(turn.view, 'fee', opening.fee);
  const [rate, setRate] = useTyped(turn.view, 'rate', opening.rate);
  const typed = { fee, rate };
  return {
    typed,
    contract: TERMS.every((term) => isOnGrid(turn.view.stage[term], typed[term])) ? typed : undefined,
    set: (prices) => {
      setFee(prices.fee ?? fee);
      setRate(prices.rate ?? rate);
    },
  };
}

const TRADES = [
  { presses: -1, label: msg`More fee, less rate` },
  { presses: 1, label: msg`Less fee, more rate` },
];

function TradeButtons({ turn: { view, briefing }, draft }: { turn: Turn; draft: Draft }): ReactNode {
  const { contract } = draft;
  return (
    <div className="trade" role="group" aria-label={t`Trade fee for rate`}>
      {TRADES.map(({ presses, label }) => {
        const traded = contract && tradeFeeForRate(view.stage, briefing, contract, presses);
        return (
          <Button
            key={presses}
            compact
            busy={traded?.rate === contract?.rate}
            onClick={() => traded && draft.set(traded)}
          >
            {t(label)}
          </Button>
        );
      })}
    </div>
  );
}

interface OfferFormProps {
  turn: Turn;
  draft: Draft;
  /** What the player needs to know before pricing. */
  facts?: string;
  /** What the prices are likely to bring. */
  preview: ReactNode;
  /** Leaves a counter-offer unsent. */
  onBack?: () => void;
}

export function OfferForm({ turn, draft, facts, preview, onBack }: OfferFormProps): ReactNode {
  const units = useUnits();
  const { view, briefing } = turn;
  const ceilings = priceCeilings(view.stage, briefing);
  const left = offersLeft(view) - 1;
  const perTank = draft.typed.rate * briefing.tankCapacity;
  const field = (term: keyof Contract): ReactNode => {
    if (term === 'rate' && isFixed(view.stage.rate)) {
      const rate = rateInWords(view.stage.rate.min, briefing, units);
      return (
        <p className="small">
          {units.perWagon
            ? t`The shipper also pays a freight rate, fixed at ${rate}, for each wagon that runs.`
            : t`The freight rate is fixed at ${rate}.`}
        </p>
      );
    }
    const [label, unit] = priceWords(term, units);
    const withTank = term === 'rate' && !units.perWagon && Number.isFinite(perTank);
    return (
      <PriceField
        term={term}
        wording={[label, withTank ? t`${unit}, or ${formatAmount(perTank)} a tank` : unit]}
        grid={view.stage[term]}
        ceiling={ceilings[term]}
        value={draft.typed[term]}
        onChange={(price) => draft.set({ [term]: price })}
      />
    );
  };
  return (
    <form
      className="decision"
      onSubmit={(event) => {
        event.preventDefault();
        turn.move({ type: 'offer', ...draft.typed });
      }}
    >
      <section className={`card striped stack tight tone-${view.role}`}>
        <h2>{onBack ? t`Your counter-offer` : t`Set your prices`}</h2>
        {facts && <p className="facts">{facts}</p>}
        {field('fee')}
        {field('rate')}
        {hasTwoPrices(view.stage) && <TradeButtons {...{ turn, draft }} />}
      </section>
      <div className="card">{preview}</div>
      <ActionBar
        error={turn.error}
        outlook={
          left > 0
            ? t`Offers that may follow this one: ${left}.`
            : t`A final offer: it can only be taken or left.`
        }
      >
        <MainMove turn={turn}>{onBack ? t`Send counter-offer` : t`Send offer`}</MainMove>
        {onBack && <Button onClick={onBack}>{t`Back`}</Button>}
      </ActionBar>
    </form>
  );
}
