// Writes test/fixtures/VERSION.sqlite, a small database of synthetic play, and beside it what the server said it
// holds. Run it once for a release that stores anything new, and never again for that release.
import { readFileSync, writeFileSync } from 'node:fs';
import { SAMPLE_NETWORK } from '@raildeal/model';
import { LESSON_LIBRARY } from '@raildeal/protocol';
import { Client, closeClients } from '../test/support/client.js';
import { autoplay, createSession, joinMany, OFFER, seatPair } from '../test/support/game.js';
import { raildeal, startServer } from '../test/support/server.js';

const name = `test/fixtures/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const server = await startServer({ hostKey: null, databaseUrl: null });
const { hostKey } = server;

const lesson = await createSession(server, { ...LESSON_LIBRARY[0].session, name: 'ชั้นเรียน, finished' });
const students = await joinMany(lesson, 3);
await lesson.start();
await lesson.command({ type: 'move-on' });
await Promise.all(students.map((student) => autoplay(student)));
await lesson.command({ type: 'exclude', playerId: students[2].playerId, excluded: true });

const colleague = await server.host('POST', '/hosts', { name: 'Second host' });
const homework = await server.call('POST', '/sessions', colleague.key, {
  ...LESSON_LIBRARY.find(({ session }) => session.varyNumbers)!.session,
  closesAt: '2999-01-01T00:00:00Z',
  roster: [
    { id: '007', name: 'Present', extraTime: 1.5 },
    { id: '008', name: 'Absent' },
  ],
});
const enrolled = await server.call('POST', '/join', undefined, { code: homework.code, studentId: '007' });
await autoplay(new Client(server.url, enrolled));
const extension = { type: 'set-deadline', playerId: enrolled.playerId, closesAt: '2999-02-01T00:00:00Z' };
await server.call('POST', `/sessions/${homework.id}/commands`, colleague.key, extension);

const { session: underWay, railroad, shipper } = await seatPair(server, { maxOffers: 3, messages: true });
await railroad.play(OFFER);
await shipper.emit('say', { text: 'Zu teuer, désolé' });
const projector = await server.host('POST', `${underWay.path}/projector`);

const draft = {
  name: 'Synthetic route',
  scenario: 'thai-diesel-both',
  contract: { fee: 0.88, rate: 0.4479 },
};
const study = `/studies/${(await server.host('POST', '/studies', draft)).id}`;
const values = Array.from({ length: 120 }, (_, day) => 250_000 + ((day * 7919) % 300_001));
const edited = {
  ...draft,
  notes: 'Two\nlines',
  pins: [draft],
  history: { source: 'synthetic.csv', values, subject: 'diesel', choices: ['Row 4 is struck out.'] },
  contract: { fee: 10, rate: 0.436, cap: 15 },
  baseline: { fee: 1000, rate: 0.3169, bogies: 16 },
  quote: { doubts: { demand: 0.1 }, noWorseOff: true },
};
await server.host('PUT', study, { base: 1, study: edited });
const reader = await server.host('POST', `${study}/links`);
const network = await server.host('POST', '/studies', {
  kind: 'network',
  name: 'Sample',
  network: SAMPLE_NETWORK,
});

const questions = [
  ...['/sessions', '/studies', study, `${study}/revisions/1`, `/studies/${network.id}`, '/hosts'].map(
    (path) => [path, hostKey],
  ),
  ...['results', 'debrief', 'setup', 'grades'].map((part) => [`${lesson.path}/${part}`, hostKey]),
  ...['results', 'grades'].map((part) => [`/sessions/${homework.id}/${part}`, colleague.key]),
  ['/view', enrolled.token],
  [`${underWay.path}/rounds/1/tables/1`, hostKey],
  ...['/debrief', '/rounds/10/days', '/seat'].map((path) => [path, students[0].token]),
  ...['/view', '/briefing'].map((path) => [path, shipper.token]),
  ['/projector', projector.token],
  ['/shared', reader.token],
];
const answers = [];
for (const [path, token] of questions)
  answers.push({ path, token, body: await server.call('GET', path, token) });

const { status, stderr } = await raildeal(['backup', `${name}.sqlite`, '--data', server.data]);
const unfinished = { path: underWay.path, tokens: [railroad.token, shipper.token] };
if (status === 0) writeFileSync(`${name}.json`, `${JSON.stringify({ hostKey, unfinished, answers })}\n`);
else console.error(stderr);
process.exitCode = status;
closeClients();
await server.close();
