import type { Page } from 'playwright-core';
import { PHONE, PROJECTOR, useBrowser } from '../support/browser.js';
import { createSession } from '../support/game.js';
import { PrefixProxy } from '../support/prefix-proxy.js';
import { expectOneLine, TestServer } from '../support/server.js';
import { field, follow, offer, openProjector, press, see, seeHeading } from './steps.js';
import { DRAFT, makeLink, openView, saved, settled } from './study-steps.js';

const PATH = '/tools/raildeal';
const args = ['--trust-proxy', '1'];
const server = new TestServer({ args });
const proxy = Object.assign(new PrefixProxy(PATH), { hostKey: server.hostKey });
const browser = useBrowser(proxy);
const address = () => browser.origin + PATH;

beforeAll(async () => {
  await proxy.start();
  args.push('--public-url', `${address()}/`);
  proxy.port = Number(new URL((await server.start()).url).port);
});
afterEach(() => expect(proxy.strays.splice(0)).toEqual([]));
afterAll(() => (proxy.close(), server.close()));

async function expectLinksInside(page: Page) {
  const links = await page.locator('a[href]').evaluateAll((all) => all.map((link) => link.href));
  expect(links.filter((link) => !`${link}/`.startsWith(`${address()}/`))).toEqual([]);
}

test('a class plays under a path, and every link that it is given leads there', async () => {
  const session = await createSession(server, { seating: 'railroad-vs-bot' });
  const host = await browser.openAsHost(`${PATH}/host${session.path}`);
  const link = await field(host, /link/i).first().inputValue();
  expect(link).toBe(`${address()}/join/${session.code}`);
  await expectLinksInside(host);
  await see(await openProjector(browser, host, PROJECTOR), address().replace('http://', ''));

  const student = await browser.open(link, PHONE);
  await field(student, 'Your name').fill('Ann');
  await press(student, 'Join');
  await student.waitForURL(`${address()}/play/*`);
  await see(student, 'Note it down');
  await session.start();
  await offer(student, '1000', '0.3169');
  await student.getByRole('button', { name: 'Next round' }).waitFor();
  expect(proxy.upgrades.length).toBeGreaterThan(0);
  expect(await student.context().cookies()).toMatchObject([{ path: PATH }]);

  await student.context().clearCookies();
  await student.evaluate('localStorage.clear()');
  await student.reload();
  await press(student, 'Next round');
  await student.goto(PATH);
  await field(student, /code/i).first().waitFor();
  await expectLinksInside(student);
});

test('a study calculates in its workers, and its links open', async () => {
  const { id } = await server.host('POST', '/studies', DRAFT);
  const page = await browser.openAsHost(`${PATH}/studies/${id}/price`);
  await saved(page);
  await settled(page);
  await expectLinksInside(page);
  await openView(page, 'Present');
  const shared = await makeLink(page);
  await press(page, 'Close');
  await follow(page, 'For the customer');
  for (const link of [shared, await field(page, 'Link for the customer').inputValue()]) {
    expect(link.startsWith(`${address()}/`)).toBe(true);
    await see(await browser.open(link), /bogie/);
  }

  await page.goto(`${PATH}/studies`);
  await press(page, 'New network');
  await seeHeading(page, 'Lane by lane');
  await follow(page, 'Sessions');
  await page.waitForURL(`${address()}/host`);
});

test('the API’s page loads and calls under the path', async () => {
  await see(await browser.open(`${PATH}/docs`), '/api/v1/sessions');
  expect((await (await fetch(`${proxy.url}${PATH}/docs-json`)).json()).servers).toEqual([{ url: PATH }]);
});

test('the server’s own port answers with the path and without', async () => {
  for (const path of ['', PATH]) {
    const page = await (await fetch(`${server.url}${path}/host/new`)).text();
    expect((await fetch(server.url + /src="([^"]*assets[^"]*)"/.exec(page)![1])).status).toBe(200);
    expect(
      (await fetch(`${server.url}${path}/socket.io/?EIO=4&transport=polling`)).headers.get('content-type'),
    ).toMatch(/plain/);
  }
  await expectOneLine(['serve', '--public-url', 'https://example.edu/play'], /pages of its own at \/play/);
});
