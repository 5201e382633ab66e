import type { Page } from 'playwright-core';
import { PHONE, useBrowser } from '../support/browser.js';
import { Relay } from '../support/relay.js';
import { useServer } from '../support/server.js';
import { field, offer, press, see, seeHeading } from './steps.js';

const server = useServer();
const relay = new Relay(server);
beforeAll(() => relay.start());
const browser = useBrowser({
  hostKey: server.hostKey,
  get url() {
    return relay.url;
  },
});
beforeEach(() => browser.provoke(/WebSocket|ERR_/));
afterEach(() => relay.reset());
afterAll(() => relay.close());

const DEAL = /^Deal: 16 /;

async function createSession() {
  const setup = { scenario: 'thai-diesel', seating: 'railroad-vs-bot', rounds: 2, turnSeconds: 600 };
  const { id, code } = await server.host('POST', '/sessions', setup);
  return { code, path: `/sessions/${id}` };
}

/** The page's clock keeps real time, and `runFor` also runs it ahead through a wait in which nothing can arrive. */
async function openJoinForm(code: string) {
  const page = await browser.open(`/join/${code}`, PHONE);
  await page.clock.install();
  return page;
}

async function seatOne() {
  const { code, path } = await createSession();
  const page = await openJoinForm(code);
  await field(page, 'Your name').fill('Ann');
  await press(page, 'Join');
  await page.waitForURL(/\/play\//);
  await server.host('POST', `${path}/start`);
  await field(page, 'Reservation fee').waitFor({ timeout: 10_000 });
  return { page, path };
}

const within = (seconds: number, page: Page, text: string | RegExp) =>
  page
    .getByText(text)
    .first()
    .waitFor({ timeout: seconds * 1000 });

function goDead() {
  relay.dead = true;
  relay.silence();
}

test('behind a proxy that swallows WebSocket upgrades, a student plays by polling', async () => {
  relay.watch = (text, link) => (link.silent ||= /upgrade: websocket/i.test(text));
  const { page } = await seatOne();
  await offer(page, '1000', '0.3169');
  await seeHeading(page, DEAL);
});

test('a tap on a silent network says offline within 5 s, and counts within 10 s of its return', async () => {
  const { page } = await seatOne();
  goDead();
  await offer(page, '1000', '0.3169');
  await page.clock.runFor(4_000);
  expect(await page.getByText('You are offline').count()).toBe(1);
  // Enough swallowed handshakes to use up every connection that a browser allows.
  let handshakes = 0;
  relay.watch = (text) => void (text.startsWith('GET') && handshakes++);
  while (handshakes < 8) await page.clock.runFor(500);
  relay.dead = false;
  await within(10, page, DEAL);
  expect(await page.getByText('You are offline').count()).toBe(0);
});

test('a student who is only waiting finds out within 10 s that the connection has died', async () => {
  const { page, path } = await seatOne();
  relay.silence();
  await server.host('POST', `${path}/commands`, { type: 'announce', text: 'Five more minutes' });
  await page.clock.runFor(6_000);
  await within(4, page, 'Five more minutes');
});

test('a join whose answer is lost takes one seat, even across a reload', async () => {
  const { code, path } = await createSession();
  const page = await openJoinForm(code);
  await page.route('**/api/v1/join', () => undefined);
  await field(page, 'Your name').fill('Ann');
  const [unanswered] = await Promise.all([page.waitForRequest('**/api/v1/join'), press(page, 'Join')]);
  await server.call('POST', '/join', undefined, unanswered.postDataJSON());
  await page.clock.runFor(3_000);
  expect(await page.getByText('You are offline').count()).toBe(1);
  await page.reload();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await field(page, 'Your name').fill('Ann');
  await press(page, 'Join');
  await see(page, 'Your personal code');
  expect((await server.host('GET', path)).playerCount).toBe(1);
});

test("a host's command whose answer is lost counts once when pressed again", async () => {
  const { path } = await seatOne();
  const deadline = async () => (await server.host('GET', path)).tables[0].deadline;
  const before = await deadline();
  const host = await browser.openAsHost(`/host${path}`);
  await host.route(
    '**/commands',
    async (route) => {
      const [headers, body] = [route.request().headers(), route.request().postData()];
      await fetch(`${server.url}/api/v1${path}/commands`, { method: 'POST', headers, body });
      await route.abort();
    },
    { times: 1 },
  );
  const addTime = host.getByRole('button', { name: /^(Add|\+)/ }).first();
  await addTime.click();
  await see(host, 'cannot be reached');
  const once = await deadline();
  await Promise.all([host.waitForResponse('**/commands'), addTime.click()]);
  expect(once).toBeGreaterThan(before);
  expect(await deadline()).toBe(once);
});
