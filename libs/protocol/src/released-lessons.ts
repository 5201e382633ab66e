import type { Lesson } from './lessons.js';

const PAPER_RATE = { min: 0.3169, max: 0.3169 };

const LIVE = {
  turnSeconds: 60,
  pace: 'in-step',
  reveal: 'host',
  // An exact railroad would hand the optimum to whoever lets the clock run out.
  bots: { railroad: 'noisy', shipper: 'exact' },
} as const;

/** The lessons of release 1.0.0, unchanged for the programs that import them. Hosts are offered `LESSON_LIBRARY`. */
export const LESSONS: Lesson[] = [
  {
    id: 'two-prices',
    title: 'One price, two prices, a bargain',
    description:
      'Three stages: the fee alone, fee and rate, then open bargaining. One price wastes surplus, two can coordinate, and bargaining sets the split.',
    minutes: 25,
    homework: false,
    session: {
      ...LIVE,
      name: 'One price, two prices, a bargain',
      scenario: 'thai-diesel-both',
      seating: 'pairs',
      partners: 'reshuffled',
      roles: 'alternating',
      help: 'curve',
      stages: [
        { name: 'Fee only', rounds: 4, rate: PAPER_RATE },
        { name: 'Fee and rate', rounds: 4 },
        { name: 'Open bargaining', rounds: 2, maxOffers: 4, messages: true },
      ],
    },
  },
  {
    id: 'scarce-fleet',
    title: 'A scarce fleet',
    description:
      'The railroad has seven bogies and the shipper could use more. What is the last bogie worth?',
    minutes: 15,
    homework: false,
    session: {
      ...LIVE,
      name: 'A scarce fleet',
      scenario: 'thai-diesel-seven-bogies',
      seating: 'pairs',
      partners: 'reshuffled',
      roles: 'alternating',
      help: 'curve',
      stages: [
        { name: 'Fee only', rounds: 4, rate: PAPER_RATE },
        { name: 'Bargaining over the fee', rounds: 2, rate: PAPER_RATE, maxOffers: 4, messages: true },
      ],
    },
  },
  {
    id: 'newsvendor',
    title: 'The shipper’s newsvendor problem',
    description:
      'Everyone is a shipper facing a railroad bot, unaided, at a low fee and then a high one. The debrief shows the pull toward mean demand.',
    minutes: 12,
    homework: false,
    session: {
      ...LIVE,
      name: 'The shipper’s newsvendor problem',
      scenario: 'thai-diesel-both',
      seating: 'shipper-vs-bot',
      pace: 'own',
      help: 'none',
      stages: [
        { name: 'Low fee', rounds: 5, fee: { min: 500, max: 500 }, rate: PAPER_RATE },
        { name: 'High fee', rounds: 5, fee: { min: 4000, max: 4000 }, rate: PAPER_RATE },
      ],
    },
  },
  {
    id: 'homework',
    title: 'Homework against bots',
    description:
      'Each student prices for an exact shipper at their own pace, with no clock, until the closing date.',
    minutes: 15,
    homework: true,
    session: {
      name: 'Homework: pricing the railroad',
      scenario: 'thai-diesel-both',
      seating: 'railroad-vs-bot',
      stages: [
        { name: 'Fee only', rounds: 5, rate: PAPER_RATE },
        { name: 'Fee and rate', rounds: 5 },
      ],
    },
  },
];
