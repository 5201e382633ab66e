import type { MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import type { Briefing, Help, Stage } from '@raildeal/protocol';
import { isFixed } from '../charts/price-box.js';
import { formatExact } from '../ui/text/format.js';
import type { Units } from '../ui/text/units.js';
import { rateInWords } from './words.js';

const HELP: Record<Help, MessageDescriptor> = {
  none: msg`The shipper decides unaided.`,
  curve: msg`The shipper sees what each choice should save.`,
  advice: msg`The shipper is told the cheapest choice.`,
};

function feeRule({ fee }: Stage, units: Units): string {
  const min = formatExact(fee.min);
  if (isFixed(fee)) return t`The reservation fee is fixed at ${min} ${units.currency}.`;
  if (fee.max === undefined)
    return t`The railroad sets the reservation fee, from ${min} ${units.currency} up.`;
  return t`The railroad sets the reservation fee, from ${min} to ${formatExact(fee.max)} ${units.currency}.`;
}

function rateRule({ rate }: Stage, briefing: Briefing, units: Units): string {
  return isFixed(rate)
    ? t`The freight rate is fixed at ${rateInWords(rate.min, briefing, units)}.`
    : t`The railroad sets the freight rate, from ${formatExact(rate.min)} to ${rateInWords(rate.max, briefing, units)}.`;
}

/** A stage's prices and offers, a sentence each. */
export function stageRules(stage: Stage, briefing: Briefing, units: Units): string[] {
  return [
    feeRule(stage, units),
    rateRule(stage, briefing, units),
    stage.maxOffers === 1
      ? t`There is one offer: take it or leave it.`
      : t`Either side may counter, up to ${stage.maxOffers} offers in all.`,
  ];
}

/** The sentences that are true of a stage and were not of the one before. */
export function stageChanges(stage: Stage, previous: Stage, briefing: Briefing, units: Units): string[] {
  const [now, before] = [stage, previous].map((each) => [
    ...stageRules(each, briefing, units),
    each.messages ? t`Partners may send messages.` : t`There are no messages.`,
    t(HELP[each.help]),
    each.railroadHelp ? t`The railroad sees what its prices should bring.` : t`The railroad prices unaided.`,
  ]);
  return now.filter((sentence) => !before.includes(sentence));
}
