import { DESKTOP, useBrowser } from '../support/browser.js';
import { createSession } from '../support/game.js';
import { useServer } from '../support/server.js';

const server = useServer();
const browser = useBrowser(server);

const BANGKOK = { ...DESKTOP, timezoneId: 'Asia/Bangkok' };
const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section
    Points Possible,,,,
"Lee, Ann",5501,007,alee,OM 301
"Chan, Bo",5502,0120,bchan,OM 301
"Dorn, Cy",5503,0121,cdorn,OM 301
"Eng, Di",5504,,deng,OM 301`;

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const sit = (code, studentId) => server.call('POST', '/join', undefined, { code, studentId });

test('a host uploads a class list, fixes a pair, and mends seats from the console', async () => {
  const page = await browser.openAsHost('/host/new');
  await page.getByRole('heading', { name: 'Class list' }).click();
  browser.provoke(/400.*rosters/);
  await page.getByLabel('Paste the list').fill('007 Ann Lee\n007 Bo Chan');
  await page.getByText('Rows 1 and 2 give the ID 007 to both Ann Lee and Bo Chan.').waitFor();
  expect(await page.getByRole('button', { name: 'Create session' }).isDisabled()).toBe(true);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'grades.csv', mimeType: 'text/csv', buffer: Buffer.from(CANVAS) });
  await page.getByText('Left out with no ID: row 6 (Eng, Di).').waitFor();
  for (const name of [/Open bargaining/, /One price, then two/]) {
    await page.getByRole('radio', { name }).check();
    await page.getByText('Only the 3 on your list can join').waitFor();
  }
  await press(page, 'Create session');

  await press(page, 'Manage Lee, Ann');
  await page.getByLabel('Partner').selectOption({ label: 'Dorn, Cy' });
  await page.getByText('with Lee, Ann').waitFor();
  await page.getByText('Extra time', { exact: true }).click();
  await page.getByLabel('On every turn').selectOption('1.50');
  await press(page, 'Close');

  const [{ id, code }] = (await server.host('GET', '/sessions')).sessions;
  // He joins in the middle of a press, which would otherwise end on another row.
  await page.getByRole('button', { name: 'Manage Chan, Bo' }).hover();
  await page.mouse.down();
  await sit(code, '0120');
  await page.getByRole('heading', { name: /2 not joined/ }).waitFor();
  await page.mouse.up();
  await page.getByRole('dialog', { name: 'Chan, Bo' }).waitFor();
  await press(page, 'Release the seat');
  await press(page, 'Release it');
  await page.getByRole('heading', { name: /3 not joined/ }).waitFor();
  await press(page, 'Manage Chan, Bo');
  await page.getByText('has not joined').waitFor();
  await sit(code, '0120');
  await page.getByRole('button', { name: 'Make a recovery link' }).waitFor();
  await page.getByRole('heading', { name: /2 not joined/ }).waitFor();
  for (const name of ['Remove player', 'Remove them']) await press(page, name);
  await page.getByText('Removed', { exact: true }).waitFor();
  for (const name of ['Manage Chan, Bo', 'Readmit']) await press(page, name);
  await page.getByText('Offline', { exact: true }).waitFor();
  for (const name of ['Manage Dorn, Cy', 'Erase', 'Erase them for good']) await press(page, name);
  await page.getByRole('heading', { name: /1 not joined/ }).waitFor();
  expect(await server.host('GET', `/sessions/${id}`)).toMatchObject({
    players: [{ studentId: '0120', removed: false }],
    absent: [{ studentId: '007', extraTime: 1.5 }],
  });
});

test('an assistant moves a deadline in their own time zone, and it is named', async () => {
  const roster = [
    { id: '007', name: 'Ann Lee' },
    { id: '0120', name: 'Bo Chan' },
  ];
  const { id, code, path } = await createSession(server, {
    roster,
    seating: 'shipper-vs-bot',
    closesAt: '2099-03-01T16:59:00Z',
  });
  await sit(code, '007');
  const owner = await browser.openAsHost('/host/settings');
  await owner.getByLabel('Host’s name').fill('Ada');
  await press(owner, 'Invite');
  const invitation = await owner.getByLabel('Invitation link').inputValue();
  await owner.goto(`/host/sessions/${id}`);
  await owner.getByLabel('Share with').selectOption({ label: 'Ada' });
  await press(owner, 'Share');
  await owner.getByRole('button', { name: 'Stop sharing with Ada' }).waitFor();

  const page = await browser.open(invitation, BANGKOK);
  await page.locator(`a[href$="/sessions/${id}"]`).click();
  await page.getByText('deadline 1 Mar 2099, 23:59 GMT+7').waitFor();
  await press(page, 'Move the deadline');
  await page.getByLabel('Homework closes').fill('2099-03-02T09:00');
  await press(page, 'Move it');
  await press(page, 'Manage Bo Chan');
  await page.getByLabel('Own deadline').fill('2099-03-05T12:00');
  await press(page, 'Set deadline');
  await page.getByText('until 5 Mar 2099, 12:00 GMT+7').waitFor();
  expect(await page.getByRole('button', { name: /^(Delete|Erase|Move everyone on)$/ }).count()).toBe(0);
  expect(await server.host('GET', path)).toMatchObject({
    closesAt: Date.parse('2099-03-02T02:00:00Z'),
    absent: [{ closesAt: Date.parse('2099-03-05T05:00:00Z') }],
  });
});
