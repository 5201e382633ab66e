import { closeClients } from '../support/client.js';
import { autoplay } from '../support/game.js';
import { addHomework, instructor, launch, learner } from '../support/launch.js';
import { GRADES, ROSTER, TestPlatform } from '../support/platform.js';
import { useServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

const server = useServer();
const [platform, elsewhere] = [new TestPlatform(), new TestPlatform()];
const [ida, ann, bo] = [instructor('Ida'), learner('Ann'), learner('Bo')];
const strays: string[] = [];

beforeAll(async () => {
  await (await platform.start()).registerWith(server);
  (await elsewhere.start()).fault = ({ path }) => (strays.push(path), [200]);
});
afterAll(() => {
  closeClients();
  [platform, elsewhere].forEach((each) => each.close());
});
afterEach(() => expect(strays).toEqual([]));

const gradesOf = async ({ path, token }) => (await server.call('GET', `${path}/grades`, token)).students;
const sheetOf = ({ path, token }) => server.call('GET', `${path}/results.csv?sheet=students`, token);
const scoresOf = (course: string) =>
  platform.scores.filter(({ activity }) => activity === `${course}-activity`);

describe('side by side, since each mostly waits for the server’s next poll', () => {
  test.concurrent('the roster follows, page by page, with active students alone', async () => {
    platform.members.roster = [ida, ann, { ...learner('Gone'), status: 'Inactive' }, bo, learner('Cy')];
    const homework = await addHomework(server, platform, 'roster', ida);
    await launch(platform, homework.visitOf(ida));
    await homework.status(({ roster }) => roster.readAt);
    expect((await sheetOf(homework)).match(/id-\w+/g).sort()).toEqual(['id-Ann', 'id-Bo', 'id-Cy']);

    platform.members.roster.push(learner('Di'));
    await server.call('POST', `${homework.path}/lms/roster`, homework.token);
    expect(await sheetOf(homework)).toContain('id-Di');
  });

  test.concurrent(
    'a grade goes when its student finishes, the rest at the end, and a correction follows',
    async () => {
      platform.members.grades = [ann, bo, learner('Absent')];
      const homework = await addHomework(server, platform, 'grades', ida);
      await autoplay(await homework.seat(bo), ({ round }) => round < 3);
      await autoplay(await homework.seat(ann));
      await homework.status(({ grades }) => grades[0]?.state === 'sent');
      const gradeOf = async (student) =>
        (await gradesOf(homework)).find(({ name }) => name === student.name).grade * 100;
      expect(await gradeOf(ann)).toBeGreaterThan(0);
      expect(scoresOf('grades')).toMatchObject([
        {
          userId: ann.id,
          scoreGiven: expect.closeTo(await gradeOf(ann), 1),
          scoreMaximum: 100,
          gradingProgress: 'FullyGraded',
        },
      ]);

      const command = (body) => server.call('POST', `${homework.path}/commands`, homework.token, body);
      await command({ type: 'end' });
      expect(await platform.score(({ userId }) => userId === bo.id)).toMatchObject({
        scoreGiven: expect.closeTo(await gradeOf(bo), 1),
        comment: expect.stringContaining('2 of 8 rounds'),
      });
      for (const round of [1, 2]) await command({ type: 'exclude-table', round, table: 1, excluded: true });
      await platform.score(({ userId, scoreGiven }) => userId === bo.id && scoreGiven === undefined);
      expect(scoresOf('grades').filter(({ userId }) => userId !== bo.id)).toHaveLength(1);
      expect((await homework.seat(ann)).view.status).toBe('finished');
    },
  );

  test.concurrent(
    'no launch, paging link or redirect makes the server call an unregistered address',
    async () => {
      const homework = await addHomework(server, platform, 'astray', ida);
      const scope = ['https://purl.imsglobal.org/spec/lti-ags/scope/score'];
      const services = {
        [GRADES]: { scope, lineitem: `${elsewhere.url}/items/1` },
        [ROSTER]: { context_memberships_url: `${elsewhere.url}/members/1` },
      };
      await autoplay(await homework.seat(ann, services));
      const link = await homework.status(({ grades, roster }) => grades[0]?.error && roster.error);
      const refusal = expect.stringContaining(`not registered for it (${elsewhere.url})`);
      expect([link.grades[0].error, link.roster.error]).toEqual([refusal, refusal]);

      platform.fault = ({ path }) => path === '/items/astray-activity/scores' && [302, { location: '/keys' }];
      await launch(platform, homework.visitOf(ida));
      await server.call('POST', `${homework.path}/lms/grades`, homework.token);
      expect((await homework.status(({ grades }) => grades[0].error)).grades[0].error).toContain(
        'status 302',
      );

      for (const answer of [
        [307, { location: `${elsewhere.url}/members/1` }],
        [200, { link: `<${elsewhere.url}/members/2>; rel="next"` }, { members: [] }],
      ]) {
        platform.fault = ({ path }) => path === '/members/astray' && answer;
        expect(
          (await server.call('POST', `${homework.path}/lms/roster`, homework.token)).link.roster.error,
        ).toEqual(refusal);
      }
    },
  );

  test.concurrent(
    'erasing a student takes their grade out of the outbox, and the LMS does not bring them back',
    async () => {
      const homework = await addHomework(server, platform, 'erased', ida);
      const student = await homework.seat(learner('Eve'));
      await autoplay(student);
      await homework.status(({ grades }) => grades[0]?.state === 'sent');
      await server.call('DELETE', `${homework.path}/players/${student.view.me.id}`, homework.token);
      while ((await sql(server, "SELECT 1 FROM lti_grades WHERE student_id = 'id-Eve'")).length > 0)
        await new Promise((resolve) => setTimeout(resolve, 100));
      expect(scoresOf('erased')).toHaveLength(1);

      platform.members.erased = [learner('Eve'), bo];
      await server.call('POST', `${homework.path}/lms/roster`, homework.token);
      expect(await launch(platform, homework.visitOf(learner('Eve')))).toMatchObject({
        status: 403,
        text: expect.stringContaining('removed you'),
      });
      expect((await sheetOf(homework)).match(/id-\w+/g)).toEqual(['id-Bo']);
      expect(await sql(server, "SELECT 1 FROM commands WHERE record LIKE '%id-Eve%'")).toEqual([]);
      await auditSession(server, homework.path.split('/')[2]);
    },
  );
});

test('a grade outlasts an LMS that is down and a server that is killed', async () => {
  const homework = await addHomework(server, platform, 'outage', ida);
  // With no column made by deep linking, the tool makes its own.
  delete platform.activities['outage-activity'].lineItem;
  platform.fault = ({ path }) => path.endsWith('/scores') && [503];
  await autoplay(await homework.seat(ann));
  const { grades } = await homework.status(({ grades }) => grades[0]?.error);
  expect(grades).toMatchObject([
    { name: 'Ann', state: 'retrying', error: 'Test LMS answered with status 503.' },
  ]);
  await server.kill();
  platform.fault = undefined;
  await server.start();
  await homework.status(({ grades }) => grades[0].state === 'sent');
  expect([scoresOf('outage').length, platform.columns.length]).toEqual([1, 1]);

  await server.call('POST', `${homework.path}/lms/grades`, homework.token);
  await homework.status(({ grades }) => grades[0].state === 'sent');
  expect(scoresOf('outage')).toHaveLength(2);
});
