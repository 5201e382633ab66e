// Plays a lesson with simulated classes of 24 under several learner settings, and times every lesson.
// Usage: npm run simulate -- [--classes 300] [--lesson two-prices]
import { parseArgs } from 'node:util';
import Table from 'cli-table3';
import { CONTRASTS, SETTINGS, simulateLesson } from '../libs/game/src/testing/simulate-lesson.js';
import { LESSON_LIBRARY } from '../libs/protocol/src/lessons.js';

const TARGET = 0.9;
const TIMED_CLASSES = 20;

const { values } = parseArgs({
  options: {
    classes: { type: 'string', default: '300' },
    lesson: { type: 'string', default: LESSON_LIBRARY[0].id },
  },
});
const classes = Number(values.classes);
if (!Number.isInteger(classes) || classes < 1) throw new Error('--classes must be a whole number from 1 up.');

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
const tableOf = (head: string[]) => new Table({ head, style: { head: [], border: [], compact: true } });

const outcomes = tableOf(['Simulated learners', 'Efficiency by stage', 'Two prices win', 'Beyond noise']);
for (const setting of [...SETTINGS, ...CONTRASTS]) {
  const { efficiencies, wins, clearWins } = simulateLesson(values.lesson, classes, setting);
  const title = SETTINGS.includes(setting) ? setting.title : `For contrast: ${setting.title}`;
  outcomes.push([title, efficiencies.map(percent).join(', '), percent(wins), percent(clearWins)]);
  if (SETTINGS.includes(setting) && values.lesson === LESSON_LIBRARY[0].id && wins < TARGET)
    process.exitCode = 1;
}
console.log(`${values.lesson}: ${classes} simulated classes of 24 in each row\n${outcomes}`);

const times = tableOf(['Lesson', 'Stages start at', 'Median', 'Slowest', 'Stated']);
for (const { id, minutes: stated } of LESSON_LIBRARY) {
  const { stageStarts, minutes, slowMinutes } = simulateLesson(id, TIMED_CLASSES);
  times.push([
    id,
    stageStarts.map((start) => start.toFixed(1)).join(', '),
    minutes.toFixed(1),
    slowMinutes.toFixed(1),
    stated,
  ]);
}
console.log(`Minutes of play in ${TIMED_CLASSES} simulated classes\n${times}`);
