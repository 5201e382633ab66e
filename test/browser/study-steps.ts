import { readFileSync } from 'node:fs';
import type { BrowserContext, Locator, Page } from 'playwright-core';
import type { TestBrowser } from '../support/browser.js';
import type { TestServer } from '../support/server.js';
import { field, press } from './steps.js';

export const DRAFT = { name: 'Diesel', scenario: 'thai-diesel-both', contract: { fee: 1000, rate: 0.3169 } };

export const pathOf = (page: Page) => /\/studies\/\w+/.exec(page.url())![0];

/** Waits until no analysis is being worked out. The page itself watches, where a locator would look twice a second. */
export const settled = (page: Page) =>
  page.evaluate(`new Promise((resolve) => {
    const check = () => document.querySelector('[aria-busy=true]') || resolve(observer.disconnect());
    const observer = new MutationObserver(check);
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
    check();
  })`);

const hurried = new WeakSet<BrowserContext>();

/** Lets `saved` skip the pause before a save, or before its retry, on this page's device. */
export async function hurry(page: Page) {
  await page.clock.install();
  hurried.add(page.context());
  return page;
}

export async function saved(page: Page) {
  if (hurried.has(page.context())) await page.clock.fastForward(2000);
  await page.getByText('Saved', { exact: true }).waitFor();
}

export async function openView(page: Page, name: string) {
  await page.getByRole('navigation', { name: 'Study' }).getByRole('link', { name }).click();
  await page.locator('.study-tabs [aria-current]', { hasText: name }).waitFor();
}

export const unfold = (page: Page, title: string) =>
  page.locator('.fold:not([open]) > summary', { hasText: title }).click();

/** Waits until the contract on the table sells this many bogies. */
export const seeReserved = (page: Page, bogies: number | string) =>
  page.locator('.contract-panel .response', { hasText: new RegExp(`^${bogies} bogies? reserved`) }).waitFor();

export async function giveToday(page: Page, fee: string, rate: string, bogies = '') {
  await field(page, 'Today’s fee').fill(fee);
  await field(page, 'Today’s rate').fill(rate);
  await field(page, 'Bogies reserved today').fill(bogies);
  await press(page, 'Compare with today');
}

export async function pin(page: Page, name: string, notes = '') {
  await press(page, 'Pin');
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('dialog').getByRole('textbox', { name: 'Notes' }).fill(notes);
  await press(page, 'Pin it');
}

export const upload = (page: Page, name: string, content: string | Buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

/** The bytes of the file that the first button of this name saves. */
export async function downloaded(page: Page, name: string, within: Page | Locator = page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    within.getByRole('button', { name, exact: true }).first().click(),
  ]);
  return readFileSync(await download.path());
}

export async function makeLink(page: Page) {
  await press(page, 'Share');
  await press(page, 'Make a link');
  return field(page, 'Read-only link').inputValue();
}

export const studiesOn = (server: TestServer, browser: TestBrowser) => ({
  async open(view = 'price', more = {}) {
    const path = `/studies/${(await server.host('POST', '/studies', { ...DRAFT, ...more })).id}`;
    const page = await browser.openAsHost(`${path}/${view}`);
    await saved(page);
    return { page: await hurry(page), path };
  },
  stored: async (path: string) => (await server.host('GET', path)).study,
});
