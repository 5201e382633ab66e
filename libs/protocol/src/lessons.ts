import * as z from 'zod';
import { LESSON_MARKET, NEWSVENDOR_MARKET, PRACTICE_MARKET, THAI_MARKET } from './markets.js';
import type { PracticeRequest, SessionInput } from './setup.js';

export interface Lesson {
  id: string;
  title: string;
  description: string;
  /** How long the play takes, without the debrief: the median that `npm run simulate` gives. */
  minutes: number;
  /** Homework: the host adds `closesAt`. */
  homework: boolean;
  session: SessionInput;
}

export const lessonListSchema = z.object({
  lessons: z.array(
    z.object({
      id: z.string(),
      title: z.string(),
      description: z.string(),
      minutes: z.number(),
      homework: z.boolean(),
      session: z.looseObject({}).meta({ description: 'A body for POST /sessions' }),
    }),
  ),
});

const HAULING_RATE = { min: 20, max: 20 };
const PAPER_RATE = { min: 0.3169, max: 0.3169 };

/** An exact railroad would hand the optimum to whoever lets the clock run out. */
const BOTS = { railroad: 'learner', shipper: 'exact' } as const;

/** Roles alternate, so a stage of six rounds lets each student price three times. */
const IN_PAIRS = {
  seating: 'pairs',
  partners: 'reshuffled',
  roles: 'alternating',
  pace: 'in-step',
  practiceRound: true,
  turnSeconds: 60,
  stageSeconds: 40,
  resultSeconds: 12,
  help: 'curve',
  railroadHelp: true,
  reveal: 'host',
  bots: BOTS,
} as const;

/** The first is the default. */
export const LESSON_LIBRARY: Lesson[] = [
  {
    id: 'two-prices',
    title: 'One price, then two',
    description:
      'Round numbers, in two stages. A fee alone leaves useful wagons unreserved. A second price shares the risk, and the gain grows.',
    minutes: 19,
    homework: false,
    session: {
      ...IN_PAIRS,
      name: 'The wagon deal',
      scenario: LESSON_MARKET,
      stages: [
        { name: 'One price', rounds: 6, rate: HAULING_RATE },
        { name: 'Two prices', rounds: 6 },
      ],
    },
  },
  {
    id: 'thai-diesel',
    title: 'Diesel in Thailand',
    description: 'The same two stages on the paper’s own route, in litres and baht, with part-full tanks.',
    minutes: 19,
    homework: false,
    session: {
      ...IN_PAIRS,
      name: 'Diesel in Thailand',
      scenario: THAI_MARKET,
      stages: [
        { name: 'One price', rounds: 6, rate: PAPER_RATE },
        { name: 'Two prices', rounds: 6 },
      ],
    },
  },
  {
    id: 'bargaining',
    title: 'Open bargaining',
    description:
      'A sequel. Both prices are open, either side may counter, and partners can talk. Who gets the gain?',
    minutes: 15,
    homework: false,
    session: {
      ...IN_PAIRS,
      name: 'Open bargaining',
      scenario: LESSON_MARKET,
      stages: [{ name: 'Open bargaining', rounds: 6, maxOffers: 4, messages: true }],
    },
  },
  {
    id: 'scarce-fleet',
    title: 'A scarce fleet',
    description:
      'The railroad has seven wagons and the shipper could use more. What is the last wagon worth?',
    minutes: 11,
    homework: false,
    session: {
      ...IN_PAIRS,
      name: 'A scarce fleet',
      scenario: { ...LESSON_MARKET, name: 'Seven wagons', maxBogies: 7 },
      stages: [{ name: 'Seven wagons', rounds: 6, rate: HAULING_RATE }],
    },
  },
  {
    id: 'newsvendor',
    title: 'The shipper’s newsvendor problem',
    description:
      'Everyone reserves unaided, on the terms of a published experiment. The debrief sets the class beside its 161 people.',
    minutes: 11,
    homework: false,
    session: {
      name: 'The shipper’s newsvendor problem',
      scenario: NEWSVENDOR_MARKET,
      seating: 'shipper-vs-bot',
      pace: 'own',
      practiceRound: true,
      turnSeconds: 60,
      stageSeconds: 40,
      resultSeconds: 12,
      help: 'none',
      reveal: 'host',
      bots: { railroad: 'exact', shipper: 'learner' },
      stages: [
        { name: 'Low fee', rounds: 15, fee: { min: 3, max: 3 } },
        { name: 'High fee', rounds: 15, fee: { min: 9, max: 9 } },
      ],
    },
  },
  {
    id: 'homework',
    title: 'Homework against bots',
    description:
      'Each student prices for an exact shipper, with numbers of their own and no clock, until the closing date.',
    minutes: 5,
    homework: true,
    session: {
      name: 'Homework: pricing the railroad',
      scenario: LESSON_MARKET,
      seating: 'railroad-vs-bot',
      practiceRound: true,
      stageSeconds: 40,
      railroadHelp: true,
      varyNumbers: true,
      bots: BOTS,
      stages: [
        { name: 'One price', rounds: 4, rate: HAULING_RATE },
        { name: 'Two prices', rounds: 4 },
      ],
    },
  },
];

/** The session that `POST /practice` opens. */
export function practiceSession({ role, market, ...setup }: PracticeRequest): SessionInput {
  return {
    ...setup,
    ...(market === 'wagons' && { scenario: PRACTICE_MARKET, railroadHelp: true }),
    name: 'Practice',
    seating: `${role}-vs-bot`,
    bots: { railroad: 'conceding' },
  };
}
