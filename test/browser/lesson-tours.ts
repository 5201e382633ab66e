import { LESSON_LIBRARY } from '../../libs/protocol/src/lessons.js';
import { PHONE, PROJECTOR } from '../support/browser.js';
import {
  bySeat,
  field,
  join,
  offer,
  openProjector,
  press,
  ready,
  reserve,
  see,
  seeHeading,
  tick,
} from './steps.js';
import type { Tour } from './tours.js';

export const SMALL_PHONE = { ...PHONE, viewport: { width: 360, height: 640 } };

const sessionOf = (id: string) => ({
  ...LESSON_LIBRARY.find((lesson) => lesson.id === id)!.session,
  seed: 'tour',
});

export const firstMinutes: Tour = async ({ server, browser, look }) => {
  const { id, code } = await server.host('POST', '/sessions', sessionOf('two-prices'));
  const command = (body: object) => server.host('POST', `/sessions/${id}/commands`, body);
  const pages = [
    await join(browser, code, 'Player one', SMALL_PHONE),
    await join(browser, code, 'Player two', SMALL_PHONE),
  ];
  const [railroad, shipper] = pages;
  await look('railroad-lobby', railroad, 'Earn all you can');
  await server.host('POST', `/sessions/${id}/start`);
  await look('railroad-briefing', railroad, 'Try a practice round');
  await look('shipper-briefing', shipper, 'Try a practice round');
  for (const page of pages) await press(page, 'Try a practice round');
  await look('railroad-empty', railroad, 'Drag a slider');
  await field(railroad, 'Reservation fee').fill('35');
  await look('railroad-priced', railroad, 'You would earn');
  await look('shipper-empty', shipper, 'final offer');
  await field(shipper, 'Wagons to reserve').fill('7');
  await look('shipper-chosen', shipper, 'With 7 wagons');
  await offer(railroad);
  await reserve(shipper, 7);
  await look('railroad-result', railroad, 'in use');
  await look('shipper-result', shipper, 'in use');
  await ready(...pages);
  await look('railroad-first-stage', railroad, 'every round counts');
  await press(shipper, 'Start round 1');
  await look('shipper-waiting', shipper, 'setting its prices');

  for (let round = 1; round <= 4; round++) await command({ type: 'move-on', round });
  await bySeat(pages, 5);
  await offer(railroad, '45');
  await reserve(shipper, 9);
  await ready(...pages);
  await offer(shipper, '45');
  await reserve(railroad, 9);
  await ready(...pages);
  await look('railroad-second-stage', railroad, 'What has changed');
  await press(railroad, 'Start round 7');
  await look('railroad-two-prices', railroad, 'You would earn');
  for (let presses = 0; presses < 3; presses++) await press(railroad, 'Less fee, more rate');
  await look('railroad-traded', railroad, 'You would earn');
};

export const rehearsal: Tour = async ({ browser, look }) => {
  const host = await browser.openAsHost('/host/new');
  await host.getByRole('heading', { name: 'Players, clock and bots' }).click();
  await field(host, 'Seed').fill('tour');
  await press(host, /^Rehearse/);
  await see(host, 'Run it with a class');
  await press(host, 'More charts, and the leaderboard');
  await press(host, 'Two prices');
  await look('class-debrief', host, 'of 72 negotiations');
  await look(
    'class-debrief-phone',
    await browser.openAsHost(new URL(host.url()).pathname, PHONE),
    'A grade is the quality',
  );
  const projector = await openProjector(browser, host, PROJECTOR);
  const show = async (name: string, label: string, text: string | RegExp) => {
    await host.getByLabel('Slide on show').selectOption({ label });
    await seeHeading(projector, label.replace('More: ', ''));
    await look(`projector-${name}`, projector, text);
  };
  await show('unrevealed', 'Why one price wastes', 'when the host reveals');
  await show('split-unrevealed', 'Who got what', 'Railroads went');
  await tick(host, 'Reveal the theory');
  await show('rounds', 'What happened, round by round', 'If each side played');
  await show('wagon', 'Why one price wastes', 'Worth having');
  await show('risk', 'What the second price does', 'shares the risk');
  await show('efficiency', 'Who got what', 'of the possible gain');
  await show('buyback', 'A buyback contract by another name', 'Our contract');
  await show('lesson', 'The lesson', 'In this class');
  await show('fee-only', 'More: The class’s contracts: One price', 'Railroads earned');
  await show('contracts', 'More: The class’s contracts: Two prices', 'Railroads earned');
  await show('bogies', 'More: What shippers reserved: Two prices', 'Mean demand:');
  await show('losses', 'More: Where surplus was lost', 'The largest loss');
  await show('offers', 'More: One table’s offers: Two prices', 'ended in');
  await show('leaderboard', 'More: Leaderboard: Two prices', 'Railroads, by profit');
};

export const newsvendor: Tour = async ({ server, browser, look }) => {
  const { code, id: playing } = await server.host('POST', '/sessions', sessionOf('newsvendor'));
  const page = await join(browser, code, 'Player one', SMALL_PHONE);
  await server.host('POST', `/sessions/${playing}/start`);
  await press(page, 'Try a practice round');
  await field(page, 'Wagons to reserve').fill('60');
  await look('newsvendor-order', page, 'With 60 wagons');
  await reserve(page, 60);
  await look('newsvendor-day', page, 'The day brought');

  const { id } = await server.host('POST', '/sessions/rehearsal', { session: sessionOf('newsvendor') });
  const host = await browser.openAsHost(`/host/sessions/${id}/debrief`);
  await see(host, 'Run it with a class');
  await look('class-debrief-fixed-prices', host, 'This class went');
  const projector = await openProjector(browser, host, PROJECTOR);
  await tick(host, 'Reveal the theory');
  await press(host, 'Project: This class beside 161 people');
  await look('projector-people', projector, 'This class went');
};
