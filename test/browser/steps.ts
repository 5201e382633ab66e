import type { Page } from 'playwright-core';
import { PHONE, type TestBrowser } from '../support/browser.js';

type Text = string | RegExp;

export const button = (page: Page, name: Text) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: Text) => page.getByRole('textbox', { name });
export const press = (page: Page, name: Text) => button(page, name).click();
export const follow = (page: Page, name: Text) => page.getByRole('link', { name }).first().click();
export const seeHeading = (page: Page, name: Text) => page.getByRole('heading', { name }).first().waitFor();
export const see = (page: Page, text: Text) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

/** The text of every cell in the body of a table. */
export async function cellsOf(page: Page, label: string) {
  const rows = page.getByRole('group', { name: label, exact: true }).locator('tbody tr');
  await rows.first().waitFor();
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent!.trim())),
  );
}

export async function join(browser: TestBrowser, code: string, name: string, device = PHONE as object) {
  const page = await browser.open(`/join/${code}`, device);
  await field(page, 'Your name').fill(name);
  await press(page, 'Join');
  await page.waitForURL(/\/play\//);
  return page;
}

/** A practice game on the paper's route, which the released request gives, begun from the home page. */
export async function practise(browser: TestBrowser, role: string, device = PHONE as object) {
  const page = await browser.open('/', device);
  await page.route('**/practice', (route) => route.continue({ postData: { role } }));
  await press(page, new RegExp(`^Play the ${role}`));
  await press(page, 'Start round 1');
  return page;
}

export async function offer(page: Page, fee?: string, rate?: string) {
  if (fee) await field(page, 'Reservation fee').fill(fee);
  if (rate) await field(page, 'Freight rate').fill(rate);
  await press(page, /^Send (counter-)?offer$/);
}

export async function reserve(page: Page, bogies: number) {
  await field(page, /^(Bogies|Wagons) to reserve/).fill(String(bogies));
  await press(page, `Reserve ${bogies}`);
}

export const ready = (...pages: Page[]) =>
  Promise.all(pages.map((page) => press(page, /^(Next round|See your debrief|I’m ready to play)$/)));

/** Two partners' pages, the railroad's first, once `round` has begun for both. */
export async function bySeat(pages: Page[], round: number) {
  await Promise.all(pages.map((page) => see(page, `Round ${round} of`)));
  const first = await pages[0].locator('.journey').innerText();
  return first.includes('You are the railroad') ? pages : [pages[1], pages[0]];
}

/** Opens the projector from the console, on a device that holds no host key. */
export async function openProjector(browser: TestBrowser, host: Page, device: object) {
  await press(host, 'Open projector');
  const link = await field(host, 'Or open it on another computer').inputValue();
  await press(host, 'Close');
  return browser.open(link, device);
}

/** The checkboxes of the console change only once the server has agreed. */
export async function tick(page: Page, name: string) {
  await page.getByRole('checkbox', { name }).click();
  await page.getByRole('checkbox', { name, checked: true }).waitFor();
}
