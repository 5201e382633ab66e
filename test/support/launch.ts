import { Client } from './client.js';
import type { Person, TestPlatform, Visit } from './platform.js';
import type { TestServer } from './server.js';

export const instructor = (name: string): Person => ({ id: `id-${name}`, name, role: 'Instructor' });
export const learner = (name: string): Person => ({ id: `id-${name}`, name, role: 'Learner' });

/** Follows a login as a browser would, as far as the platform's door. */
export async function beginLaunch(platform: TestPlatform, visit: Visit) {
  const login = await fetch(platform.loginUrl(visit), { redirect: 'manual' });
  const cookie = login.headers.getSetCookie()[0].split(';')[0];
  const onward = await fetch(login.headers.get('location')!, { redirect: 'manual', headers: { cookie } });
  const asked = new URL(onward.headers.get('location')!).searchParams;
  return { cookie, state: asked.get('state')!, claims: platform.claimsFor(visit, asked.get('nonce')!) };
}

export async function postLaunch(url: string, id_token: string, state: string, cookie: string) {
  const body = new URLSearchParams({ id_token, state });
  const answer = await fetch(url, {
    method: 'POST',
    body,
    headers: { cookie, accept: 'text/html' },
    redirect: 'manual',
  });
  const page = URL.parse(answer.headers.get('location') ?? '');
  const secrets = Object.fromEntries(new URLSearchParams(page?.hash.slice(1)));
  return {
    status: answer.status,
    text: await answer.text(),
    path: page?.pathname,
    token: secrets.lms ?? secrets.token,
  };
}

export async function launch(platform: TestPlatform, visit: Visit, changes: object = {}) {
  const { cookie, state, claims } = await beginLaunch(platform, visit);
  return postLaunch(platform.tool.launchUrl, platform.sign({ ...claims, ...changes }), state, cookie);
}

export const HOMEWORK = { lesson: 'homework', closesAt: '2999-01-01T00:00:00Z' };

/** An instructor adds homework to a course by deep linking. */
export async function addHomework(
  server: TestServer,
  platform: TestPlatform,
  course: string,
  person: Person,
) {
  const { token } = await launch(platform, { person, course });
  const { sessionId, reply } = await server.call('POST', '/lti/visit', token, HOMEWORK);
  const added = await fetch(reply.url, { method: 'POST', body: new URLSearchParams({ JWT: reply.jwt }) });
  expect(added.status).toBe(200);
  const path = `/sessions/${sessionId}`;
  const visitOf = (person: Person) => ({ person, course, activity: `${course}-activity` });
  return {
    token,
    path,
    visitOf,
    async seat(person: Person, changes?: object) {
      const client = new Client(server.url, {
        token: (await launch(platform, visitOf(person), changes)).token,
      });
      await client.until();
      return client;
    },
    /** Asks for the link's status until it passes the test. */
    async status(test: (link) => unknown) {
      for (;;) {
        const { link } = await server.call('GET', `${path}/lms`, token);
        if (test(link)) return link;
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    },
  };
}
