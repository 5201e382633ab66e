import { parse } from '@raildeal/input';
import { outcomeOf } from '@raildeal/model';
import {
  comparePrices,
  EXPERIMENT,
  LESSON_LIBRARY,
  practiceRequestSchema,
  practiceSession,
  previewOffer,
  tradeFeeForRate,
  verdictOf,
} from '@raildeal/protocol';
import { TYPICAL_CLASS } from './bots/learner.js';
import { mean } from './reports/appraisal.js';
import { classDebrief } from './reports/debrief.js';
import { lesson, planOf } from './testing/sessions.js';
import { simulateClass } from './testing/simulate-class.js';
import { SETTINGS, simulateLesson } from './testing/simulate-lesson.js';
import { briefingOf } from './views/knowledge.js';

const PLAN = planOf(lesson());
const briefing = (plan = PLAN) => briefingOf(plan, 'railroad', plan.stages[1]);

test.each(['two-prices', 'thai-diesel'])(
  'in %s, two prices beat one in theory, on smooth peaks away from zero',
  (id) => {
    const { theory, scenario } = planOf(lesson(id));
    const [one, two] = theory.stages.map(({ optimal }) => optimal);
    expect(two.efficiency - one.efficiency).toBeGreaterThan(0.08);
    for (const { fee, rate, railroadProfit } of [one, two]) {
      expect(fee).toBeGreaterThan(0.1 * scenario.fee.max);
      for (const factor of [0.9, 1.1]) {
        expect(outcomeOf(theory.market, { fee: factor * fee, rate }).railroadProfit).toBeGreaterThan(
          0.9 * railroadProfit,
        );
      }
    }
  },
);

test.each(SETTINGS)('two prices win in nine of ten simulated classes: $title', (setting) => {
  expect(simulateLesson('two-prices', 10, setting).wins).toBeGreaterThanOrEqual(0.9);
});

test.each(LESSON_LIBRARY)(
  '$id takes its stated minutes, and bounds its prices',
  ({ id, minutes, session }) => {
    expect(Math.abs(simulateLesson(id, 3).minutes - minutes)).toBeLessThan(1.5);
    expect(planOf(session).stages.every(({ fee }) => fee.max !== undefined)).toBe(true);
  },
);

test.each([24, 25])('each of %i students prices three times a stage', (size) => {
  const { session } = simulateClass(PLAN, 'turns', TYPICAL_CLASS, size);
  for (const { leaderboard } of classDebrief(session, 'host').stages) {
    expect(leaderboard.railroad.map(({ rounds }) => rounds)).toEqual(Array(size).fill(3));
  }
});

test('a difference between stages is claimed in few classes that have none', () => {
  // A second price that can move by one coin is as good as none.
  const stages = [
    { name: 'One', rounds: 6, rate: { min: 20, max: 20 } },
    { name: 'Two', rounds: 6, rate: { min: 20, max: 21 } },
  ];
  expect(
    simulateLesson('two-prices', 20, { title: 'Alike', session: { stages } }).clearWins,
  ).toBeLessThanOrEqual(0.05);
  const pair = simulateClass(PLAN, 'pair', TYPICAL_CLASS, 2).session;
  expect(verdictOf(comparePrices(classDebrief(pair, 'host')))).toBe('unclear');
});

test('unaided learners in the newsvendor lesson order as the experiment’s people did', () => {
  const { session } = simulateClass(planOf(lesson('newsvendor')), 'people', TYPICAL_CLASS, 100);
  const [low, high] = classDebrief(session, 'host').stages;
  expect([low, high].map(({ tables }) => tables[0].bestResponse)).toEqual([75, 25]);
  const [lowFee, highFee] = [low, high].map(({ tables }) => mean(tables, ({ bogies }) => bogies));
  expect(Math.abs(1 - (lowFee - highFee) / 50 - EXPERIMENT.habit.pull)).toBeLessThan(0.08);
});

test('the preview shows that overpricing earns nothing, and is withheld when the help is off', () => {
  expect(previewOffer(briefing(), { fee: 47, rate: 20 })).toMatchObject({
    bogies: 9,
    railroadProfit: 333,
    shipperSaving: 153,
  });
  expect(previewOffer(briefing(), { fee: 80, rate: 70 })).toMatchObject({ bogies: 0, railroadProfit: 0 });
  const unaided = planOf(lesson('two-prices', { railroadHelp: false }));
  expect(previewOffer(briefing(unaided), { fee: 47, rate: 20 })).toBeUndefined();
});

test('trading fee for rate can be undone, and stops at the bounds', () => {
  const trade = (fee, rate, presses) => tradeFeeForRate(PLAN.stages[1], briefing(), { fee, rate }, presses);
  expect(trade(47, 20, 1)).toEqual({ fee: 39, rate: 30 });
  expect(trade(39, 30, -1)).toEqual({ fee: 47, rate: 20 });
  expect(trade(20, 66, 1)).toEqual({ fee: 17, rate: 70 });
  expect(trade(3, 20, 1)).toEqual({ fee: 0, rate: 24 });
  expect(trade(0, 20, 1)).toEqual({ fee: 0, rate: 20 });
});

test('no practice game ends by showing a lesson’s answer', () => {
  const answers = ({ theory }) => theory.stages.map(({ optimal }) => `${optimal?.fee} ${optimal?.rate}`);
  const taught = LESSON_LIBRARY.flatMap(({ session }) => answers(planOf(session)));
  for (const request of [{ market: 'wagons' }, {}, { scenario: 'thai-diesel-fee-only' }]) {
    const [answer] = answers(
      planOf(practiceSession(parse(practiceRequestSchema, { role: 'railroad', ...request }))),
    );
    expect(taught).not.toContain(answer);
  }
});
