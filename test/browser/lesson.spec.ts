import { LESSON_LIBRARY } from '@raildeal/protocol';
import { PROJECTOR, useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { SMALL_PHONE } from './lesson-tours.js';
import { cellsOf, field, join, offer, press, see, seeHeading, tick } from './steps.js';

const server = useServer();
const browser = useBrowser(server);

const create = (lesson, changes) =>
  server.host('POST', '/sessions', {
    ...LESSON_LIBRARY.find(({ id }) => id === lesson).session,
    practiceRound: false,
    stageSeconds: undefined,
    ...changes,
  });

const TWO_PRICES = { stages: [{ name: 'Two prices', rounds: 2 }] };

/** The partner needs no page. */
async function seatRailroad(changes = {}) {
  const { id, code } = await create('two-prices', { ...TWO_PRICES, ...changes });
  const page = await join(browser, code, 'First', SMALL_PHONE);
  await server.call('POST', '/join', undefined, { code, name: 'Second' });
  await server.host('POST', `/sessions/${id}/start`);
  return page;
}

async function seatTwo(lesson) {
  const { id, code } = await create(lesson, TWO_PRICES);
  const pages = [
    await join(browser, code, 'First', SMALL_PHONE),
    await join(browser, code, 'Second', SMALL_PHONE),
  ];
  await server.host('POST', `/sessions/${id}/start`);
  return pages;
}

/** How far a part of the page reaches under the action bar, with the page at its top. */
async function hiddenPixels(page, selector) {
  await page.evaluate('document.fonts.ready.then(() => scrollTo(0, 0))');
  const part = await page.locator(selector).last().boundingBox();
  return Math.max(0, part.y + part.height - (await page.locator('.action-bar').boundingBox()).y);
}

async function expectInView(page, selector) {
  expect(await hiddenPixels(page, selector)).toBe(0);
  await page.setViewportSize({ width: 1366, height: 650 });
  expect(await hiddenPixels(page, '.slider-field')).toBe(0);
}

test.each([
  ['two-prices', '20', '50', 'Wagons', 'all equally likely'],
  ['thai-diesel', '1500', '0.38', 'Bogies', '12,540 a tank'],
])(
  'in %s, each side’s decision and its consequence fit a small phone, and a laptop’s short window',
  async (lesson, fee, rate, noun, fact) => {
    const [railroad, shipper] = await seatTwo(lesson);
    expect(await field(railroad, 'Reservation fee').inputValue()).toBe('');
    await field(railroad, 'Reservation fee').fill(fee);
    await field(railroad, 'Freight rate').fill(rate);
    await see(railroad, fact);
    await expectInView(railroad, '.preview');
    await see(shipper, 'Save all you can');
    await offer(railroad);
    await field(shipper, `${noun} to reserve`).fill('9');
    for (const text of [fact, 'final offer', 'you expect to save']) await see(shipper, text);
    await expectInView(shipper, '.slider-field');
  },
);

test('the preview follows the shipper’s answer, and the buttons trade fee for rate', async () => {
  const railroad = await seatRailroad();
  await see(railroad, 'Earn all you can');
  await field(railroad, 'Reservation fee').fill('80');
  await field(railroad, 'Freight rate').fill('20');
  await see(railroad, 'best choice is trucks only');
  await field(railroad, 'Reservation fee').fill('47');
  expect(await railroad.locator('.preview').innerText()).toMatch(/9 wagons.*333.*153/s);
  await press(railroad, 'Less fee, more rate');
  expect([
    await field(railroad, 'Reservation fee').inputValue(),
    await field(railroad, 'Freight rate').inputValue(),
  ]).toEqual(['39', '30']);
});

test('with its help off, the railroad is promised no profit', async () => {
  const railroad = await seatRailroad({ railroadHelp: false });
  await field(railroad, 'Reservation fee').fill('47');
  await field(railroad, 'Freight rate').fill('20');
  await see(railroad, 'it may reserve none');
  expect(await railroad.locator('body').innerText()).not.toMatch(/would earn|333/);
});

test('a class that gets it backwards is told so, and a gift can be excluded and put back', async () => {
  const stages = [
    { name: 'One price', rounds: 1, rate: { min: 20, max: 20 } },
    { name: 'Two prices', rounds: 1 },
  ];
  const { id, code } = await create('two-prices', { stages, partners: 'fixed', roles: 'fixed' });
  const tokens = [];
  for (let number = 1; number <= 12; number++)
    tokens.push((await server.call('POST', '/join', undefined, { code, name: `Student ${number}` })).token);
  await server.host('POST', `/sessions/${id}/start`);
  const move = async (token, decision) =>
    server.call('POST', '/moves', token, {
      turn: (await server.call('GET', '/view', token)).turn,
      ...decision,
    });
  const playRound = async (fee, bogies) => {
    for (let table = 0; table < 6; table++) {
      const gift = table === 5 && fee === 30;
      await move(tokens[2 * table], { type: 'offer', fee: gift ? 80 : fee, rate: 20 });
      await move(tokens[2 * table + 1], { type: 'reserve', bogies: gift ? 20 : bogies });
    }
  };
  const command = (body) => server.host('POST', `/sessions/${id}/commands`, body);
  await playRound(30, 13);
  await command({ type: 'display', display: { slide: 'leaderboard', stage: 0 } });
  const { token } = await server.host('POST', `/sessions/${id}/projector`);
  const projector = await browser.open(`/projector#token=${token}`, PROJECTOR);
  await see(projector, '5 / 5');
  // A new stage adds slides ahead of the one on show, which stays.
  await command({ type: 'move-on' });
  await see(projector, '8 / 9');
  await seeHeading(projector, 'Leaderboard: One price');
  await playRound(60, 4);
  await command({ type: 'move-on' });

  const host = await browser.openAsHost(`/host/sessions/${id}/debrief`);
  await tick(host, 'Reveal the theory');
  await press(host, 'Project: What happened, round by round');
  await see(projector, 'a pair’s gain fell from 605 to 256');
  expect((await cellsOf(host, 'Flagged rounds'))[0].slice(1, 3)).toEqual(['Student 11', 'Student 12']);
  await press(host, 'Exclude round 1, table 6');
  await see(projector, 'fell from 598 to 256');
  await press(host, 'Put back round 1, table 6');
  await see(projector, 'fell from 605 to 256');
  await press(host, 'Project: What the second price does');
  await see(projector, 'in theory, not this class’s');
  await press(host, 'Project: The lesson');
  await see(projector, 'It went the other way');
  await press(host, 'More charts, and the leaderboard');
  await press(host, 'Project: Leaderboard: One price');
  await see(projector, 'Shippers, by saving');
  expect(await projector.getByText('Student 12').count()).toBe(0);

  const phone = await browser.open(`/lms#token=${tokens[0]}`, SMALL_PHONE);
  await see(phone, 'A low fee and a higher rate share that risk');
  await see(phone, 'One price got 92% of the possible gain, and two got 40%');
  expect(await cellsOf(phone, 'Your place, by money')).toEqual([
    ['One price', '2 of 6'],
    ['Two prices', '1 of 6'],
  ]);
});
