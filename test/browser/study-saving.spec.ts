import type { Page } from 'playwright-core';
import readWorkbook from 'read-excel-file/node';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { button, field, press, see, seeHeading } from './steps.js';
import { downloaded, makeLink, pathOf, saved, seeReserved, settled, studiesOn } from './study-steps.js';

const server = useServer();
const browser = useBrowser(server);
const { open, stored } = studiesOn(server, browser);

const fee = (page: Page) => field(page, 'Reservation fee');

async function secondTab(page: Page, path: string) {
  const tab = await page.context().newPage();
  await tab.goto(path);
  return tab;
}

test('two tabs never overwrite each other: the later one keeps a copy, or loads the other', async () => {
  browser.provoke(/409/);
  const { page, path } = await open();
  const [second, third] = [await secondTab(page, path), await secondTab(page, path)];
  await Promise.all([saved(second), saved(third)]);
  await fee(page).fill('111');
  await saved(page);

  await fee(second).fill('222');
  await press(second, 'Keep mine as a copy');
  await seeHeading(second, 'Diesel (copy)');
  await fee(third).fill('333');
  await press(third, 'Load theirs and drop mine');
  await saved(third);
  expect(await fee(third).inputValue()).toBe('111');
  expect([(await stored(path)).contract.fee, (await stored(pathOf(second))).contract.fee]).toEqual([
    111, 222,
  ]);
});

test('edits survive a lost answer, going offline and closing the tab, and a version can be restored', async () => {
  browser.provoke(/ERR_/);
  const { page, path } = await open();
  await settled(page);
  await page.route(
    `**/api/v1${path}`,
    async (route) => {
      await server.host('PUT', path, route.request().postDataJSON());
      await route.abort();
    },
    { times: 1 },
  );
  await fee(page).fill('111');
  await see(page, 'not saved yet');
  await fee(page).fill('222');
  await saved(page);
  expect((await stored(path)).contract.fee).toBe(222);

  await page.context().setOffline(true);
  await fee(page).fill('333');
  await see(page, 'not saved yet');
  await fee(page).fill('444');
  page.once('dialog', (warning) => warning.accept());
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  await page.context().setOffline(false);
  const reopened = await secondTab(page, path);
  await saved(reopened);
  expect((await stored(path)).contract.fee).toBe(444);

  await press(reopened, 'Versions');
  await button(reopened, 'Restore').last().click();
  await seeReserved(reopened, 16);
  expect(await fee(reopened).inputValue()).toBe('1000');
  expect((await server.host('GET', `${path}/revisions`)).revisions.map((version) => version.fee)).toEqual([
    1000, 444, 1000,
  ]);
});

test('a read-only link can be explored with no host key, saves nothing, and stops when revoked', async () => {
  const { page, path } = await open();
  const colleague = await browser.open(await makeLink(page));
  await press(colleague, 'Try the optimum');
  await seeReserved(colleague, 17);
  await see(colleague, 'That is not saved');
  expect(colleague.url()).not.toContain('reader_');
  expect(await server.host('GET', path)).toMatchObject({ revision: 1 });
  await press(colleague, 'Export');
  expect((await readWorkbook(await downloaded(colleague, 'Workbook (xlsx)')))[1].data[1][1]).toBe(1000);

  browser.provoke(/401/);
  await press(page, 'Revoke all links');
  await see(page, 'No link is open');
  await colleague.reload();
  await seeHeading(colleague, 'This link does not open a study');
});
