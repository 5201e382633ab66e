import { PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { field, offer, press, ready, see, seeHeading } from './steps.js';

const server = useServer();
const browser = useBrowser(server);

/** A student at the join form, on a phone that `prepare` has altered. */
async function arrive(prepare: (page) => unknown = () => undefined) {
  const setup = { scenario: 'thai-diesel', seating: 'railroad-vs-bot', rounds: 1 };
  const { id, code } = await server.host('POST', '/sessions', setup);
  const page = await browser.open('/icon.svg', PHONE);
  await prepare(page);
  await page.goto(`/join/${code}`);
  return { page, code, path: `/sessions/${id}` };
}

async function takeSeat(page) {
  await field(page, 'Your name').fill('Ann');
  await press(page, 'Join');
  await see(page, 'Your personal code');
}

test('with storage and cookies denied, a reload keeps the seat', async () => {
  const { page } = await arrive((page) =>
    page.addInitScript(() => {
      const deny = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      for (const area of ['localStorage', 'sessionStorage'])
        Object.defineProperty(window, area, { get: deny });
      Object.defineProperty(document, 'cookie', { get: () => '', set: () => undefined });
    }),
  );
  await takeSeat(page);
  await page.reload();
  await seeHeading(page, 'Waiting for the host');
});

test('with storage cleared, scanning the code again finds the seat', async () => {
  const { page, code } = await arrive();
  await takeSeat(page);
  await page.evaluate(() => localStorage.clear());
  const tab = await page.context().newPage();
  await tab.goto(`/join/${code}`);
  await tab.getByRole('link', { name: 'Continue' }).click();
  await seeHeading(tab, 'Waiting for the host');
});

test('the personal code opens the seat on another device, from the join page or the seat’s own address', async () => {
  const { page, code, path } = await arrive();
  await takeSeat(page);
  const personal = await page.locator('.personal-code strong').innerText();
  const others = [await browser.open(`/join/${code}`, PHONE), await browser.open(page.url())];
  await press(others[0], 'I already have a seat');
  for (const other of others) {
    await field(other, 'Session code').fill(code);
    await field(other, 'Personal code').fill(personal.toLowerCase());
    await press(other, 'Back to my seat');
    await seeHeading(other, 'Waiting for the host');
  }
  expect((await server.host('GET', path)).playerCount).toBe(1);
});

/** Takes from Chromium what iOS 15.0 lacks. Its styles are made unreadable, as they would be there. */
async function likeIos15(page) {
  await page.addInitScript(() => {
    const added = ['at', 'findLast', 'findLastIndex', 'toSorted', 'toReversed', 'toSpliced', 'with'];
    for (const owner of [Array, String, Object.getPrototypeOf(Int8Array)])
      for (const name of added) delete owner.prototype[name];
    for (const name of ['hasOwn', 'groupBy']) delete Object[name];
    for (const name of ['timeout', 'any']) delete AbortSignal[name];
    delete Promise.withResolvers;
    delete HTMLFormElement.prototype.requestSubmit;
    delete HTMLDialogElement.prototype.showModal;
    for (const name of ['HTMLDialogElement', 'structuredClone', 'BroadcastChannel']) delete window[name];
  });
  await page.route(/\.(css|js)$/, async (route) => {
    const { pathname } = new URL(route.request().url());
    const response = await fetch(server.url + pathname);
    const text = await response.text();
    const isStyle = pathname.endsWith('.css');
    // Range queries, nesting and layers; lookbehind and static blocks.
    expect(text).not.toMatch(isStyle ? /@media[^{]*[<>]|&|@layer|@container/ : /\(\?<[=!]|\bstatic ?\{/);
    const body = isStyle ? text.replace(/color-mix|:has(?=\()|(?<=\d)dvh/g, '$&-unknown') : text;
    await route.fulfill({ body, contentType: response.headers.get('content-type') });
  });
}

test('a phone with only what iOS 15 has plays a whole game, in colour', async () => {
  const { page, path } = await arrive(likeIos15);
  await takeSeat(page);
  await server.host('POST', `${path}/start`);
  await press(page, 'Briefing');
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await offer(page, '1000', '0.3169');
  await seeHeading(page, /^Deal: 16 /);
  const fill = await page
    .locator('.train .cargo')
    .first()
    .evaluate((cargo) => getComputedStyle(cargo).fill);
  expect(fill).toBe('rgb(180, 74, 0)');
  await ready(page);
  await see(page, 'Your rounds');
});

test('an arrival from an LMS whose link has lapsed is sent back to the course', async () => {
  browser.provoke(/status of 401/);
  await see(await browser.open('/lms#token=lapsed', PHONE), 'Open this from your course page');
});

test('a phone older than iOS 15 is told so plainly', async () => {
  const { page } = await arrive((page) => page.addInitScript(() => delete String.prototype.replaceAll));
  await seeHeading(page, 'This browser is too old');
  expect(await page.getByRole('textbox').count()).toBe(0);
});

test('a page whose code did not arrive says so', async () => {
  browser.provoke(/ERR_FAILED/);
  const { page } = await arrive((page) => page.route('**/assets/*.js', (route) => route.abort()));
  await seeHeading(page, 'This page did not arrive whole');
});
