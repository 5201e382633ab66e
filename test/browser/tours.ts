import type { Page } from 'playwright-core';
import { DESKTOP, PHONE, type TestBrowser } from '../support/browser.js';
import type { TestServer } from '../support/server.js';
import { crowd, lesson } from './class-tours.js';
import { firstMinutes, newsvendor, rehearsal } from './lesson-tours.js';
import { field, follow, offer, practise, press, ready, see } from './steps.js';
import { analyst, setbacks } from './study-tours.js';

/** A walk through some screens. It stops at each, once `text` is on it, for a check or a picture. */
export type Tour = (at: {
  server: TestServer;
  browser: TestBrowser;
  look: (name: string, page: Page, text: string | RegExp) => Promise<void>;
}) => Promise<void>;

const railroad =
  (size: string, device: object): Tour =>
  async ({ browser, look }) => {
    const page = await browser.open('/', device);
    await look(`home-${size}`, page, 'Play the railroad');
    await press(page, /^Play the railroad/);
    await look(`briefing-${size}`, page, 'all equally likely');
    await press(page, 'Start round 1');
    await field(page, 'Reservation fee').fill('20');
    await look(`offer-${size}`, page, 'You would earn');
    await offer(page);
    await look(`result-${size}`, page, 'Trucks were needed');
    await ready(page);
    await offer(page, '40');
    await look(`no-deal-${size}`, page, 'Trucks were needed');
    await ready(page);
    await offer(page, '25');
    await ready(page);
    await look(`player-debrief-${size}`, page, 'left on the table');
  };

const shipper: Tour = async ({ browser, look }) => {
  await look('answer-desktop', await practise(browser, 'shipper', DESKTOP), 'The cheapest choice');
  const page = await practise(browser, 'shipper');
  await look('answer-phone', page, 'The cheapest choice');
  await page.getByText('The cheapest choice').click();
  await press(page, 'Proposition 2');
  await look('term', page, 'The shipper’s rule');
  await press(page, 'Close');
  await press(page, 'Briefing');
  await look('briefing-dialog', page, 'Your briefing');
  await press(page, 'Close');
  await press(page, 'Counter');
  await field(page, 'Freight rate').fill('0.9');
  await look('countering', page, 'The most allowed');
  await page.goto('/');
  await look('home-returning', page, 'Back to your game');
  const railroad = await practise(browser, 'railroad');
  await offer(railroad, '9000', '0.4');
  await look('counter-offer', railroad, 'The shipper’s counter-offer');
};

const setUp: Tour = async ({ server, browser, look }) => {
  browser.provoke(/status of 401/);
  await look('not-found', await browser.open('/nowhere', PHONE), 'End of the line');
  const page = await browser.open('/host#key=wrong');
  await look('sign-in', page, 'not this server’s host key');
  await page.getByLabel('Host key').fill(server.hostKey);
  await press(page, 'Sign in');
  await look('sessions-empty', page, 'No sessions yet');
  await follow(page, 'Settings');
  await look('settings', page, 'Host key');
  await page.goto('/host/new');
  await look('new-session', page, 'Theory predicts');
  for (const part of ['Stages', 'Players, clock and bots', 'Scenario'])
    await page.getByRole('heading', { name: part }).click();
  await page.getByLabel('Distribution').selectOption('mixture');
  await look('editor', page, 'Part 2');
  await field(page, 'Tank capacity').fill('0');
  await look('editor-refusal', page, 'Scenario: tank capacity must');
  const phone = await browser.openAsHost('/host/new', PHONE);
  await phone.getByRole('radio', { name: 'Homework' }).check();
  await phone.getByRole('heading', { name: 'Stages' }).click();
  await look('new-session-phone', phone, 'Theory predicts');
};

/** Between them they pass every page and state. Each wants a server with no sessions. */
export const TOURS = {
  'a railroad on a phone': railroad('phone', PHONE),
  'a railroad at a desk': railroad('desktop', DESKTOP),
  'a shipper': shipper,
  'setting up': setUp,
  'a lesson': lesson,
  'the first minutes': firstMinutes,
  'a rehearsal': rehearsal,
  'a crowd': crowd,
  'fixed prices': newsvendor,
  'an analyst on a phone': analyst('phone', PHONE),
  'an analyst at a desk': analyst('desktop', { viewport: { ...DESKTOP.viewport, height: 960 } }),
  'an analyst’s setbacks': setbacks,
};

/** Takes a tour, and calls `inspect` at each stop, in light and then in dark. */
export async function takeTour(
  tour: Tour,
  server: TestServer,
  browser: TestBrowser,
  inspect: (name: string, page: Page, scheme: string) => Promise<void>,
) {
  for (const { id } of (await server.host('GET', '/sessions')).sessions)
    await server.host('DELETE', `/sessions/${id}`);
  await tour({
    server,
    browser,
    async look(name, page, text) {
      await see(page, text);
      await page.evaluate('document.fonts.ready.then(() => {})');
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        await inspect(name, page, colorScheme);
      }
    },
  });
}
