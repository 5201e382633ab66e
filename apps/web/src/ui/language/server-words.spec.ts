import { readFileSync } from 'node:fs';
import { i18n } from '@lingui/core';
import { parse } from '@raildeal/input';
import { PRESETS } from '@raildeal/model';
import { joinRequestSchema, LESSON_LIBRARY, LESSONS, saySchema } from '@raildeal/protocol';
import { builtInName, idOf, refusalInWords } from './from-server.js';
import { BUILT_IN_NAMES, REFUSALS } from './server-words.js';

/** The code that turns a student's requests down. */
const REFUSING = [
  'libs/game/src/session/playing.ts',
  'libs/game/src/session/roster.ts',
  'libs/game/src/session/enrolment.ts',
  'libs/game/src/table/rules.ts',
  'apps/server/src/play/joining.service.ts',
  'apps/server/src/play/seat-codes.service.ts',
  'apps/server/src/play/play.controller.ts',
  'apps/server/src/access/invalid-token.ts',
  'apps/server/src/sessions/session.store.ts',
  'apps/web/src/api/request.ts',
];

/** Sentences in that code which only a host is told. */
const FOR_HOSTS = ['This session has no such player', 'Pair ', 'Everyone plays a bot', 'Only a seat that'];

const listed = (messages) => messages.map(({ id }) => id);
const patternOf = (text) =>
  new RegExp(
    `^${text
      .split(/\$\{[^}]*\}/)
      .map((part) => part.replace(/[^\w ]/g, '\\$&'))
      .join('.+')}$`,
  );

function sentencesIn(file) {
  const code = readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|\/\/ .*/g, '');
  return [...code.matchAll(/(?<!new Error\(\s*)(['"`])([A-Z](?:(?!\1).)* (?:(?!\1).)*\.)\1/g)].map(
    ([, , text]) => text,
  );
}

test('every refusal that a student can meet is listed for translation', () => {
  const known = listed(REFUSALS);
  const sentences = REFUSING.flatMap(sentencesIn);
  expect(sentences.length).toBeGreaterThan(25);
  const unlisted = sentences.filter(
    (text) =>
      !known.some((id) => patternOf(text).test(id)) && !FOR_HOSTS.some((start) => text.startsWith(start)),
  );
  expect(unlisted).toEqual([]);
});

test.each([
  [joinRequestSchema, { code: ' ', name: 'Ann' }],
  [joinRequestSchema, { code: 'C', name: ' ' }],
  [joinRequestSchema, { code: 'C', name: '\u200b' }],
  [joinRequestSchema, { code: 'C', name: 'A\u202eB' }],
  [saySchema, { text: ' ' }],
  [saySchema, { text: 'a\tb' }],
])('the refusal of badly typed text is listed (%#)', (schema, input) => {
  expect.assertions(1);
  try {
    parse(schema, input);
  } catch ({ message }) {
    expect(listed(REFUSALS)).toContain(idOf(message));
  }
});

test('every built-in lesson, stage, market and unit is listed', () => {
  const names = [
    ...[...LESSON_LIBRARY, ...LESSONS].flatMap(({ session: { name, stages, scenario } }) => [
      name,
      ...stages.map((stage) => stage.name),
      scenario.unit,
      scenario.currency,
    ]),
    ...Object.values(PRESETS).flatMap(({ scenario: { name, unit, currency } }) => [name, unit, currency]),
  ];
  expect(listed(BUILT_IN_NAMES)).toEqual(expect.arrayContaining(names.filter(Boolean)));
});

describe('in another language', () => {
  beforeAll(() =>
    i18n.loadAndActivate({
      locale: 'es',
      messages: { 'Bot {0}': 'Robot {0}', 'It takes {0}.': 'Admite {0}.' },
    }),
  );

  test('numbers carry over into the translation', () => {
    expect(builtInName('Bot 12')).toBe('Robot 12');
    expect(refusalInWords({ code: 'closed', message: 'It takes 2,000.' })).toBe('Admite 2,000.');
  });

  test('a typed name stays as typed, and a right-to-left one is isolated', () => {
    expect(['Week 3', 'constructor', 'שלב 2'].map(builtInName)).toEqual([
      'Week 3',
      'constructor',
      '\u2068שלב 2\u2069',
    ]);
  });

  test('an unlisted refusal is told by its kind, and keeps its English', () => {
    expect(refusalInWords({ code: 'stale', message: 'New.' })).toBe('The game has moved on. (New.)');
  });
});
