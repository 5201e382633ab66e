import type { Fault } from '../scenario/check-scenario.js';
import { capitalize } from '../ui/text/format.js';

/** The fields whose label is not their key spelt out. */
const LABELS: Record<string, string> = {
  'fee.min': 'lowest fee',
  'fee.max': 'highest fee',
  'rate.min': 'lowest rate',
  'rate.max': 'highest rate',
  maxOffers: 'most offers',
  maxBogies: 'fleet',
  minSaving: 'least saving',
  turnSeconds: 'turn clock',
  closesAt: 'closing date',
};

/** A dotted path in words, with its list items counted from one. */
const wordsOf = (path: string): string =>
  LABELS[path] ??
  path
    .replace(/s\.(\d+)/g, (_, index: string) => ` ${Number(index) + 1}`)
    .replace(/\.|(?=[A-Z])/g, ' ')
    .toLowerCase();

/** A refusal for a place away from its field: it says which part of the editor to open. */
export function summaryOf({ message, field }: Fault): string {
  if (!field || !message.startsWith(field)) return message;
  const [, part, rest = field] = /^(scenario|stages\.\d+)\.(.+)/.exec(field) ?? [];
  return capitalize(`${part ? `${wordsOf(part)}: ` : ''}${wordsOf(rest)}${message.slice(field.length)}`);
}
