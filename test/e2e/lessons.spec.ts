import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradesSchema, lessonListSchema } from '@raildeal/protocol';
import { closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany } from '../support/game.js';
import { TestServer, useServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

const server = useServer();
afterEach(closeClients);

const lessons = async () => lessonListSchema.parse(await server.host('GET', '/lessons')).lessons;

test('a program that knows only the released moves plays every lesson to its end, and each runs again', async () => {
  const all = await lessons();
  expect(all[0].id).toBe('two-prices');
  for (const lesson of all) {
    const session = await createSession(server, lesson.session);
    const students = await joinMany(session, 3);
    await session.start();
    const moves = await Promise.all(students.map((student) => autoplay(student)));
    await auditSession(server, session.id, moves.flat());
    const { students: graded } = gradesSchema.parse(await server.host('GET', `${session.path}/grades`));
    expect(graded.map(({ grade, assistedRounds }) => [grade >= 0 && grade <= 1, assistedRounds])).toEqual(
      Array(3).fill([true, 0]),
    );

    const setup = await server.host('GET', `${session.path}/setup`);
    expect(setup.varyNumbers).toBe(lesson.session.varyNumbers);
    const again = await createSession(server, setup);
    expect(await server.host('GET', `${again.path}/setup`)).toEqual(setup);
  }
});

test('a student who never taps holds up neither the practice nor the lesson, and can be excluded', async () => {
  const [{ session: setup }] = await lessons();
  const stages = setup.stages.map((stage) => ({ ...stage, rounds: 1 }));
  const session = await createSession(server, { ...setup, stages, turnSeconds: 0.5 });
  const [absent, ...present] = await joinMany(session, 4);
  await session.start();
  await Promise.all(present.map((student) => autoplay(student)));

  const tables = async () =>
    (await server.host('GET', `${session.path}/debrief`)).stages.map((stage) => stage.tables.length);
  await session.command({ type: 'exclude', playerId: absent.playerId, excluded: true });
  await server.restart();
  expect(await tables()).toEqual([1, 1]);
  expect((await session.results()).filter(({ excluded }) => excluded)).toHaveLength(2);
  await session.command({ type: 'exclude', playerId: absent.playerId, excluded: false });
  expect(await tables()).toEqual([2, 2]);
  await auditSession(server, session.id);
});

test('the logs that release 1.0.0 stored still replay to what it stored', async () => {
  const released = new TestServer({ hostKey: null, databaseUrl: null });
  try {
    copyFileSync('test/fixtures/1.0.0.sqlite', join(released.data, 'raildeal.sqlite'));
    await released.start();
    const sessions = await sql(released, 'SELECT id FROM sessions');
    expect(sessions).toHaveLength(2);
    for (const { id } of sessions) await auditSession(released, id);
  } finally {
    await released.close();
  }
});
