import { createHmac } from 'node:crypto';
import { closeClients } from '../support/client.js';
import {
  addHomework,
  beginLaunch,
  HOMEWORK,
  instructor,
  launch,
  learner,
  postLaunch,
} from '../support/launch.js';
import { DEEP, encode, LTI, newKey, TestPlatform } from '../support/platform.js';
import { useServer } from '../support/server.js';

const server = useServer();
const platform = new TestPlatform();
const [ida, max, ann] = [instructor('Ida'), instructor('Max'), learner('Ann')];
const picking = { person: ida, course: 'any' };
const policy = async () => (await fetch(`${server.url}/join`)).headers.get('content-security-policy');

beforeAll(async () => (await platform.start()).registerWith(server));
afterAll(() => platform.close());
afterEach(closeClients);

describe('a launch is refused', () => {
  const now = Math.floor(Date.now() / 1000);
  const institution = 'http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor';
  const settings = { deep_link_return_url: 'http://127.0.0.1:9/return', accept_types: ['ltiResourceLink'] };
  test.each([
    ['from another issuer', { iss: 'https://other.example' }, 401, 'another issuer'],
    ['for another audience', { aud: 'other' }, 401, 'another tool'],
    ['for a second audience too', { aud: ['raildeal-client', 'other'] }, 401, 'another tool'],
    ['for another party', { azp: 'other' }, 401, 'another tool'],
    ['after it has expired', { exp: now - 120 }, 401, 'expired'],
    ['with no expiry', { exp: undefined }, 401, 'no expiry'],
    ['if issued in the future', { iat: now + 3600 }, 401, 'clocks'],
    ['with another nonce', { nonce: 'mine' }, 401, 'nonce'],
    ['with no nonce', { nonce: undefined }, 401, 'nonce'],
    [
      'from an unknown deployment',
      { [`${LTI}deployment_id`]: '<d9>' },
      401,
      '&#60;d9&#62;, is not registered',
    ],
    ['in another version', { [`${LTI}version`]: '1.1' }, 400, 'version'],
    ['of an unknown kind', { [`${LTI}message_type`]: 'Other' }, 400, 'message_type'],
    ['with no activity', { [`${LTI}message_type`]: 'LtiResourceLinkRequest' }, 400, 'resource_link'],
    ['for nobody', { sub: undefined }, 400, 'sub'],
    [
      'for an instructor of other courses',
      { [`${LTI}roles`]: [institution] },
      403,
      'students and instructors',
    ],
    [
      'for a student who would pick',
      { [`${LTI}roles`]: [institution, 'Learner'] },
      403,
      'Only an instructor',
    ],
    ['if it would return elsewhere', { [`${DEEP}deep_linking_settings`]: settings }, 403, 'not registered'],
  ])('%s', async (_, changes, status, cause) => {
    expect(await launch(platform, picking, changes)).toMatchObject({
      status,
      text: expect.stringContaining(cause),
      token: undefined,
    });
  });

  test('unless the platform signed exactly it', async () => {
    const { cookie, state, claims } = await beginLaunch(platform, picking);
    const { kid, publicKey } = platform.key;
    const [header, , signature] = platform.sign(claims).split('.');
    const shared = `${encode({ alg: 'HS256', kid })}.${encode(claims)}`;
    const secret = publicKey.export({ type: 'spki', format: 'pem' });
    for (const token of [
      platform.sign(claims, { ...newKey(), kid }),
      `${header}.${encode({ ...claims, sub: max.id })}.${signature}`,
      `${encode({ alg: 'none', kid })}.${encode(claims)}.`,
      `${shared}.${createHmac('sha256', secret).update(shared).digest('base64url')}`,
      'not a token',
    ]) {
      const answer = await postLaunch(platform.tool.launchUrl, token, state, cookie);
      expect(answer).toMatchObject({ status: 401, text: expect.stringContaining('signature') });
    }
  });

  test('in another browser, and a second time even after a restart', async () => {
    const { cookie, state, claims } = await beginLaunch(platform, picking);
    const other = await beginLaunch(platform, picking);
    const post = (state, cookie) => postLaunch(platform.tool.launchUrl, platform.sign(claims), state, cookie);
    expect((await post(state, other.cookie)).text).toContain('did not begin in this browser');
    expect((await post(state, `${cookie.split('=')[0]}=guess`)).text).toContain('nonce');
    expect((await post(other.state, other.cookie)).text).toContain('nonce');
    expect((await post(state.replace(/-\d{13}-/, `-${Date.now() - 1}-`), cookie)).text).toContain('expired');
    const together = await Promise.all([1, 2, 3].map(() => post(state, cookie)));
    expect(together.map(({ status }) => status).sort()).toEqual([303, 401, 401]);
    await server.restart();
    expect((await post(state, cookie)).text).toContain('used already');
  });

  test('from an LMS that is not registered', async () => {
    const url = platform.loginUrl(picking).replace('client_id=', 'client_id=other');
    expect((await fetch(url, { redirect: 'manual' })).status).toBe(404);
  });
});

test('a platform may change its key', async () => {
  await launch(platform, picking);
  platform.key = newKey();
  while ((await launch(platform, picking)).status !== 303);
  const { keys } = await server.call('GET', '/lti/keys');
  expect(Object.keys(keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
});

test('a student has one seat, which no code opens', async () => {
  const homework = await addHomework(server, platform, 'seats', ida);
  const [first, again] = await Promise.all([homework.seat(ann), homework.seat(ann)]);
  expect([again.view.me.id, again.view.me.name]).toEqual([first.view.me.id, 'Ann']);
  const long = await homework.seat({ ...learner('x'.repeat(200)), name: `Bo\n${'o'.repeat(80)}` });
  expect(long.view.me.name).toBe(`Bo ${'o'.repeat(37)}`);

  platform.members.seats = [learner('Cy')];
  await launch(platform, homework.visitOf(ida));
  await server.call('POST', `${homework.path}/lms/roster`, homework.token);
  const { code } = await server.call('GET', homework.path, homework.token);
  for (const who of [{ studentId: 'id-Cy' }, { name: 'Cy' }])
    expect((await server.request('POST', '/join', undefined, { code, ...who })).body.error.message).toMatch(
      /course/,
    );
});

test('an instructor reaches their own course’s console, and nobody else’s', async () => {
  const homework = await addHomework(server, platform, 'own', ida);
  const { path, token } = await launch(platform, homework.visitOf(ida));
  expect(path).toBe(`/host${homework.path}`);
  expect((await server.request('GET', '/lti/platforms', token)).status).toBe(403);
  expect((await server.request('POST', '/lti/platforms', token, platform.registration)).status).toBe(403);

  // A copied course carries the first one's parameters.
  platform.activities.copy = platform.activities['own-activity'];
  const copy = { course: 'copied', activity: 'copy' };
  expect((await launch(platform, { ...copy, person: ann })).text).toContain('not set this up yet');
  const stranger = await launch(platform, { ...copy, person: max });
  expect(stranger.path).toBe('/host/lms');
  expect((await server.call('GET', '/lti/visit', stranger.token)).lesson).toBe('homework');
  for (const route of ['GET ', 'GET /lms', 'POST /lms/grades', 'POST /lms/roster']) {
    const [method, rest] = route.split(' ');
    expect((await server.request(method, homework.path + rest, stranger.token)).status).toBe(404);
  }
  const pick = () => server.call('POST', '/lti/visit', stranger.token, HOMEWORK);
  const { sessionId } = await pick();
  expect(await pick()).toEqual({ sessionId });
  const { sessions } = await server.call('GET', '/sessions', stranger.token);
  expect(sessions).toMatchObject([{ id: sessionId, entry: 'lms' }]);
  expect((await launch(platform, { ...copy, person: ann })).token).toContain(sessionId);

  const colleague = await launch(platform, homework.visitOf(instructor('Tam')));
  expect((await server.request('GET', homework.path, colleague.token)).status).toBe(200);
});

test('picking again, or deleting the session, starts an activity afresh', async () => {
  const first = await addHomework(server, platform, 'again', ida);
  await first.seat(ann);
  const second = await addHomework(server, platform, 'again', ida);
  expect((await launch(platform, second.visitOf(ida))).path).toBe(`/host${second.path}`);
  expect((await server.call('GET', `${first.path}/lms`, first.token)).link).toBeNull();
  await server.call('DELETE', second.path, second.token);
  expect((await launch(platform, second.visitOf(ida))).path).toBe('/host/lms');
});

test('a revoked instructor stays out', async () => {
  const person = instructor('Rex');
  const { token } = await launch(platform, { person, course: 'any' });
  const { id } = (await server.host('GET', '/hosts')).hosts.find(({ name }) => name === 'Rex');
  await server.host('DELETE', `/hosts/${id}`);
  expect((await server.request('GET', '/sessions', token)).status).toBe(401);
  expect((await launch(platform, { person, course: 'any' })).status).toBe(403);
});

test('a registration is checked, and alone lets a site frame the pages', async () => {
  const refusal = async (changes) =>
    (await server.request('POST', '/lti/platforms', server.hostKey, { ...platform.registration, ...changes }))
      .body.error;
  expect((await refusal({})).code).toBe('conflict');
  for (const keysUrl of [
    'http://lms.example/keys',
    'https://*.example',
    'https://a;b.example',
    'https://me@lms.example',
    'file:///keys',
  ])
    expect((await refusal({ keysUrl })).field).toBe('keysUrl');

  expect(await policy()).toMatch(new RegExp(`frame-ancestors ${platform.url}$`));
  const { token } = await launch(platform, picking);
  await server.host('DELETE', `/lti/platforms/${platform.id}`);
  expect(await policy()).toMatch(/frame-ancestors 'none'$/);
  expect((await server.request('GET', '/sessions', token)).status).toBe(401);
});
