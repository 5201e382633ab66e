// Fits the unaided shipper's habit to the experiment's orders, and checks it on people left out of the fit.
// Usage: npx tsx scripts/fit-shippers.ts orders.csv
// The file has the columns person, round, optimum, order and demand, from the experiment that EXPERIMENT credits.
import { readFileSync } from 'node:fs';
import { createRandom, standardNormal } from '@raildeal/model';
import { EXPERIMENT, type OrderingHabit } from '@raildeal/protocol';
import Papa from 'papaparse';
import { habitualOrder } from '../libs/game/src/bots/learning-shipper.js';

type Row = Record<'person' | 'round' | 'optimum' | 'order' | 'demand', number>;
type Person = Row[];

const DEMAND = { mean: EXPERIMENT.meanDemand, sd: Math.sqrt((100 ** 2 - 1) / 12) };
const FOLDS = 5;
const COPIES = 50;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const rms = (values: number[]) => Math.sqrt(mean(values.map((value) => value ** 2)));
/** Of a line through the origin. */
const slope = (points: number[][]) => sum(points.map(([x, y]) => x * y)) / sum(points.map(([x]) => x * x));
const usual = (person: Person) => mean(person.map(({ order }) => order));
const gap = (person: Person) => DEMAND.mean - person[0].optimum;

function fit(people: Person[]): OrderingHabit {
  const pull = slope(people.map((person) => [gap(person), usual(person) - person[0].optimum]));
  const swings = people.flatMap((person) =>
    person.slice(1).map(({ order }, index) => [person[index].demand - DEMAND.mean, order - usual(person)]),
  );
  const chasing = slope(swings);
  const rounds = people[0].length;
  const noise = rms(swings.map(([x, y]) => y - chasing * x)) * Math.sqrt(rounds / (rounds - 1));
  const leans = people.map((person) => usual(person) - person[0].optimum - pull * gap(person));
  // A person's mean carries some of their noise, which is no difference between people.
  const spread = Math.sqrt(rms(leans) ** 2 - noise ** 2 / rounds);
  return { pull, spread: spread / DEMAND.sd, noise: noise / DEMAND.sd, chasing };
}

/** A bot's orders in a person's place, facing the demand that the person saw. */
function imitate(habit: OrderingHabit, person: Person, copy: number): Person {
  const random = createRandom('imitation', person[0].person, copy);
  const lean = standardNormal(random);
  return person.map((row, index) => {
    const task = { ...DEMAND, optimum: row.optimum, lastDemand: person[index - 1]?.demand };
    const order = habitualOrder(habit, task, lean, standardNormal(random));
    return { ...row, order: Math.min(100, Math.max(1, Math.round(order))) };
  });
}

const [path] = process.argv.slice(2);
if (!path) throw new Error('Name the file of orders.');
const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
const rows = Papa.parse<Row>(readFileSync(path, 'utf8'), options).data.sort((a, b) => a.round - b.round);
const people = [...new Set(rows.map(({ person }) => person))].map((id) =>
  rows.filter(({ person }) => person === id),
);
const rounded = (figures: object) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(2))]));

const heldOut = people.map((person, index) => ({
  person,
  habit: fit(people.filter((_, other) => other % FOLDS !== index % FOLDS)),
}));
const bots = heldOut.flatMap(({ person, habit }) =>
  Array.from({ length: COPIES }, (_, copy) => imitate(habit, person, copy)),
);
console.log(
  `${people.length} people, ${rows.length} orders. Each bot is fitted without the fifth that it imitates.`,
);
console.table({ People: rounded(fit(people)), Bots: rounded(fit(bots)) });

const misses = (predict: (habit: OrderingHabit, person: Person) => number) =>
  heldOut.map(({ person, habit }) => usual(person) - predict(habit, person));
const fitted = misses(({ pull }, person) => person[0].optimum + pull * gap(person));
const inBand = heldOut.map(({ habit }, index) => {
  const sd = DEMAND.sd * Math.hypot(habit.spread, habit.noise / Math.sqrt(people[0].length));
  return Number(Math.abs(fitted[index]) <= 1.645 * sd);
});
console.log(
  'Root mean square error in the mean order of a person left out, and the share inside the 90% band:',
);
console.table(
  rounded({
    'The fitted habit': rms(fitted),
    'The optimum': rms(misses((_, person) => person[0].optimum)),
    'Mean demand': rms(misses(() => DEMAND.mean)),
    'Inside the band': mean(inBand),
  }),
);

console.table(
  [...new Set(rows.map(({ optimum }) => optimum))]
    .sort((a, b) => a - b)
    .map((optimum) => {
      const [orders, imitated] = [people, bots].map((group) =>
        group.filter(([row]) => row.optimum === optimum).map(usual),
      );
      const spread =
        rms(orders.map((order) => order - mean(orders))) * Math.sqrt(orders.length / (orders.length - 1));
      return rounded({ optimum, people: orders.length, order: mean(orders), spread, bots: mean(imitated) });
    }),
);
