import { parse } from '@raildeal/input';
import {
  comparePrices,
  LESSON_LIBRARY,
  type SessionInput,
  sessionRequestSchema,
  verdictOf,
} from '@raildeal/protocol';
import { type Temperament, TYPICAL_CLASS } from '../bots/learner.js';
import { planSession } from '../plan/plan.js';
import { mean } from '../reports/appraisal.js';
import { classDebrief } from '../reports/debrief.js';
import { simulateClass } from './simulate-class.js';

export interface Setting {
  title: string;
  learners?: Partial<Temperament>;
  session?: Partial<SessionInput>;
}

/** Classes that play the lesson as it comes. Two prices must win in nine of ten under each. */
export const SETTINGS: Setting[] = [
  { title: 'Typical, as in a rehearsal' },
  {
    title: 'Diligent: 20 tries, careful shippers',
    learners: { tries: [20, 20], traders: 1, careful: 1, fairMinded: 0 },
  },
  { title: 'Hasty: 3 to 6 tries', learners: { tries: [3, 6] } },
  { title: 'Half the shippers ignore their help', learners: { careful: 0.5 } },
  { title: 'All mind the split', learners: { fairMinded: 1 } },
];

/** What the lesson is like without one of its parts. */
export const CONTRASTS: Setting[] = [
  { title: 'The shipper’s help is off', session: { help: 'none' } },
  { title: 'Nobody trades fee for rate', learners: { traders: 0 } },
  { title: 'The railroad’s preview is off', session: { railroadHelp: false } },
];

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function simulateLesson(
  id: string,
  classes: number,
  { title, learners, session }: Setting = SETTINGS[0],
) {
  const lesson = LESSON_LIBRARY.find((each) => each.id === id);
  if (!lesson) throw new Error(`The lessons are ${LESSON_LIBRARY.map((each) => each.id).join(', ')}.`);
  const plan = planSession(parse(sessionRequestSchema, { ...lesson.session, ...session }), 'simulation');
  const runs = Array.from({ length: classes }, (_, index) => {
    const { session, ...times } = simulateClass(plan, `${title} ${index}`, { ...TYPICAL_CLASS, ...learners });
    const debrief = classDebrief(session, 'host');
    const comparison = comparePrices(debrief);
    return {
      ...times,
      efficiencies: debrief.stages.map(({ efficiency }) => efficiency!),
      won: comparison !== undefined && comparison.value > 0,
      verdict: comparison && verdictOf(comparison),
    };
  });
  return {
    wins: mean(runs, ({ won }) => Number(won)),
    clearWins: mean(runs, ({ verdict }) => Number(verdict === 'higher')),
    efficiencies: plan.stages.map(({ index }) => mean(runs, ({ efficiencies }) => efficiencies[index])),
    minutes: median(runs.map(({ minutes }) => minutes)),
    slowMinutes: Math.max(...runs.map(({ minutes }) => minutes)),
    stageStarts: plan.stages.map(({ firstRound }) =>
      median(runs.map(({ roundMinutes }) => roundMinutes[firstRound])),
    ),
  };
}
