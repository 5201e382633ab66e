import { pricingsOf, shortagesOf } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { formatAmount } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import type { Priced } from './network-bench.js';

function Answer({
  question,
  answer,
  children,
}: {
  question: string;
  answer: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div>
      <h2 className="eyebrow">{question}</h2>
      <strong>
        <bdi>{answer}</bdi>
      </strong>
      <p className="muted small">{children}</p>
    </div>
  );
}

/** The meeting's three questions, each with its short answer. */
export function NetworkAnswers({ network, laneByLane, oneTariff, isStale }: Priced): ReactNode {
  const { money } = useUnits();
  const ways = pricingsOf(oneTariff, laneByLane);
  const advised = oneTariff ? ways.find(({ isAdvised }) => isAdvised) : ways[0];
  const { worstProfit = 0, outcome } = advised ?? {};
  const [shortage, next] = shortagesOf(laneByLane);

  function choice(): [answer: string, reason: string] {
    if (!oneTariff)
      return ['Not yet known', 'The lanes are quoted. The single tariff is still to be compared.'];
    if (!advised)
      return [
        'No deal',
        'Neither way to price is sure to earn anything. Check the costs and the price bounds.',
      ];
    const lead = Math.abs(laneByLane.worstProfit - (oneTariff.safe?.stress.worstProfit ?? 0));
    if (advised.key !== 'lanes')
      return [
        'One tariff',
        `At worst it earns ${lead < 1e-9 * worstProfit ? 'as much as' : `${money(lead)} a day more than`} pricing lane by lane.`,
      ];
    return [
      'Lane by lane',
      oneTariff.safe
        ? `At worst it earns ${money(lead)} a day more than the safest single tariff found.`
        : 'No single tariff was found that is sure to earn anything.',
    ];
  }

  const [way, reason] = choice();
  return (
    <div className={`short-answers${isStale ? ' stale' : ''}`}>
      <Answer question="Which way to price?" answer={way}>
        {reason}
      </Answer>
      <Answer
        question={oneTariff ? 'What does it earn?' : 'What does lane by lane earn?'}
        answer={`${money(worstProfit)} a day at worst`}
      >
        {money(outcome?.railroadProfit ?? 0)} a day as assumed. Over {formatAmount(network.days)} days, that
        is {money(worstProfit * network.days)} at worst.
      </Answer>
      <Answer
        question="What is scarce?"
        answer={
          !shortage ? 'No one limit' : shortage.kind === 'fleet' ? `${shortage.name} wagons` : shortage.name
        }
      >
        {shortage
          ? `${shortage.more} would add ${money(shortage.gain)} a day at worst, lane by lane.`
          : 'One more wagon, or one more place on a leg, would add nothing lane by lane.'}
        {next && ` ${next.more}: ${formatAmount(next.gain)}.`}
      </Answer>
    </div>
  );
}
