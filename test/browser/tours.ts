import type { Page } from 'playwright-core';
import { io } from 'socket.io-client';
import { LESSONS } from '../../libs/protocol/src/lessons.js';
import { DESKTOP, PHONE, PROJECTOR, type TestBrowser } from '../support/browser.js';
import type { TestServer } from '../support/server.js';
import {
  bySeat,
  field,
  follow,
  join,
  offer,
  openProjector,
  practise,
  press,
  ready,
  reserve,
  see,
  seeHeading,
  tick,
} from './steps.js';
import { analyst } from './study-tours.js';

/** A walk through some screens. It stops at each, once `text` is on it, for a check or a picture. */
export type Tour = (at: {
  server: TestServer;
  browser: TestBrowser;
  look: (name: string, page: Page, text: string | RegExp) => Promise<void>;
}) => Promise<void>;

const PAPER_RATE = { min: 0.3169, max: 0.3169 };

const railroad =
  (size: string, device: object): Tour =>
  async ({ browser, look }) => {
    const page = await browser.open('/', device);
    await look(`home-${size}`, page, 'Play the railroad');
    await press(page, /^Play the railroad/);
    await look(`briefing-${size}`, page, 'On 9 days in 10');
    await press(page, 'Start round 1');
    await field(page, 'Reservation fee').fill('1000');
    await field(page, 'Freight rate').fill('0.3169');
    await look(`offer-${size}`, page, 'Set your prices');
    await offer(page);
    await look(`result-${size}`, page, 'Trucks were needed');
    await ready(page);
    await offer(page, '9000', '0.4');
    await look(`counter-offer-${size}`, page, 'The shipper’s counter-offer');
    await press(page, 'Reject');
    await look(`no-deal-${size}`, page, 'Trucks were needed');
    await ready(page);
    await offer(page, '600', '0.41');
    await ready(page);
    await look(`player-debrief-${size}`, page, 'left on the table');
  };

const shipper: Tour = async ({ browser, look }) => {
  await look('answer-desktop', await practise(browser, 'shipper', DESKTOP), 'advises');
  const page = await practise(browser, 'shipper');
  await look('answer-phone', page, 'advises');
  await press(page, 'bogie');
  await look('term', page, 'A rail wagon');
  await press(page, 'Close');
  await press(page, 'Briefing');
  await look('briefing-dialog', page, 'Your briefing');
  await press(page, 'Close');
  await press(page, 'Counter');
  await field(page, 'Freight rate').fill('0.9');
  await page.getByText('Show as a table').click();
  await look('countering', page, 'The most allowed');
  await page.goto('/');
  await look('home-returning', page, 'Back to your game');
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
  await look('editor-refusal', page, 'scenario.tankCapacity must');
  const phone = await browser.openAsHost('/host/new', PHONE);
  await phone.getByRole('radio', { name: 'Homework' }).check();
  await phone.getByRole('heading', { name: 'Stages' }).click();
  await look('new-session-phone', phone, 'Theory predicts');
};

const lesson: Tour = async ({ server, browser, look }) => {
  const { id, code } = await server.host('POST', '/sessions', {
    name: 'Supply chains, Tuesday',
    scenario: 'thai-diesel-both',
    seating: 'pairs',
    pace: 'in-step',
    turnSeconds: 600,
    reveal: 'host',
    seed: 'tour',
    stages: [
      { name: 'Open bargaining', rounds: 1, maxOffers: 4, messages: true, help: 'curve' },
      { name: 'Rate only', rounds: 1, fee: { min: 1000, max: 1000 }, help: 'none' },
      { name: 'Fee only', rounds: 1, rate: PAPER_RATE },
    ],
  });
  const host = await browser.openAsHost(`/host/sessions/${id}`);
  const projector = await openProjector(browser, host, PROJECTOR);
  await look('join', await browser.open(`/join/${code}`, PHONE), 'All aboard');
  const pages = [await join(browser, code, 'Player one'), await join(browser, code, 'ผู้เล่นสอง')];
  await look('lobby', pages[0], 'On 9 days in 10');
  await look('console-lobby', host, '2 online');
  await look('projector-lobby', projector, '2 players aboard');
  await press(host, 'Start the game');
  const [railroad, shipper] = await bySeat(pages, 1);
  await look('waiting', shipper, 'setting its prices');
  await offer(railroad, '2000', '0.38');
  await field(railroad, 'Your message').fill('That is as low as I can go.');
  await press(railroad, 'Send');
  await look('bargaining', shipper, 'The railroad says');
  await look('late', await join(browser, code, 'Latecomer'), 'On 9 days in 10');
  await field(host, 'Tell everyone').fill('Two more minutes.');
  await press(host, 'Announce');
  await press(host, 'Pause');
  await look('paused', shipper, 'Paused by the host');
  await press(host, 'Resume');
  await look('console', host, 'Shipper to answer');
  await look('console-phone', await browser.openAsHost(`/host/sessions/${id}`, PHONE), 'Shipper to answer');
  await look('projector-progress', projector, 'Round 1 of 3');
  await press(host, 'Manage Player one');
  await press(host, 'Make a recovery link');
  await look('player-dialog', host, 'Link to recover');
  await look(
    'recover',
    await browser.open(await field(host, 'Link to recover').inputValue(), PHONE),
    'Welcome back',
  );
  await press(host, 'Close');
  await press(host, 'Open table 1');
  await look('table-dialog', host, 'as low as I can go');
  await press(host, 'Close');
  await reserve(shipper, 11);
  await ready(shipper);
  await look('result-waiting', shipper, 'Trucks were needed');
  await press(host, 'Move everyone on');
  await press(host, 'Move them on');
  await look('offer-fixed-fee', railroad, 'is fixed at');
  await offer(railroad, undefined, '0.35');
  await field(shipper, 'Bogies to reserve').fill('9');
  await look('answer-unaided', shipper, 'Train holds');
  await press(host, 'Move everyone on');
  await press(host, 'Move them on');
  await look('stand-in', shipper, 'A bot moved for you');
  browser.provoke(/ERR_INTERNET_DISCONNECTED/);
  await railroad.context().setOffline(true);
  await look('offline', railroad, 'You are offline');
  await railroad.context().setOffline(false);
  await press(host, 'End early');
  await press(host, 'End it');
  await look('player-debrief-unrevealed', shipper, 'when the theory is revealed');
  await look('projector-end', projector, 'End of the line');
  await tick(host, 'Reveal the theory');
  await look('player-debrief-stages', shipper, 'left on the table');
  await follow(host, 'Sessions');
  await look('sessions', host, 'Finished');
};

const rehearsal: Tour = async ({ browser, look }) => {
  const host = await browser.openAsHost('/host/new');
  await host.getByRole('heading', { name: 'Players, clock and bots' }).click();
  await field(host, 'Seed').fill('tour');
  await press(host, /^Rehearse/);
  await see(host, 'Run it with a class');
  await press(host, 'Open bargaining');
  await look('class-debrief', host, 'of 30 negotiations');
  await look(
    'class-debrief-phone',
    await browser.openAsHost(new URL(host.url()).pathname, PHONE),
    'Railroads, by profit',
  );
  const projector = await openProjector(browser, host, PROJECTOR);
  const show = async (name: string, label: string, text: string | RegExp) => {
    await host.getByLabel('Slide on show').selectOption({ label });
    await seeHeading(projector, label);
    await look(`projector-${name}`, projector, text);
  };
  await show('unrevealed', 'The class’s contracts: Fee and rate', 'ended in a deal');
  await show('split-unrevealed', 'Efficiency and the split', 'A table gained');
  await tick(host, 'Reveal the theory');
  await show('fee-only', 'The class’s contracts: Fee only', 'Railroads earned');
  await show('contracts', 'The class’s contracts: Fee and rate', 'Railroads earned');
  await show('bogies', 'Bogies reserved: Fee and rate', 'Mean demand:');
  await show('efficiency', 'Efficiency and the split', 'Efficiency was highest');
  await show('losses', 'Where surplus was lost', 'The largest loss');
  await show('offers', 'One table’s offers: Open bargaining', 'offers ended in');
  await show('leaderboard', 'Leaderboard: Fee and rate', 'Railroads, by profit');
};

const crowd: Tour = async ({ server, browser, look }) => {
  const { id, code } = await server.host('POST', '/sessions', {
    ...LESSONS[0].session,
    turnSeconds: 120,
    seed: 'tour',
  });
  const tokens: string[] = [];
  for (let number = 1; number <= 61; number++) {
    tokens.push((await server.call('POST', '/join', undefined, { code, name: `Student ${number}` })).token);
  }
  const sockets = tokens
    .slice(3)
    .map((token) => io(server.url, { auth: { token }, transports: ['websocket'], forceNew: true }));
  try {
    const host = await browser.openAsHost(`/host/sessions/${id}`);
    await look('projector-crowd', await openProjector(browser, host, PROJECTOR), '61 players aboard');
    await press(host, 'Start the game');
    await see(host, '31 tables');
    for (const [index, token] of [...tokens.slice(8), ...tokens.slice(25)].entries()) {
      const { turn, moves } = await server.call('GET', '/view', token);
      const terms = { offer: { fee: 1500 + 50 * index }, reserve: { bogies: 8 + (index % 5) } }[
        moves[0] as string
      ];
      if (moves.length > 0) await server.call('POST', '/moves', token, { turn, type: moves[0], ...terms });
    }
    await look('console-crowd', host, 'reading the result');
  } finally {
    for (const socket of sockets) socket.close();
  }
};

const newsvendor: Tour = async ({ server, browser, look }) => {
  const session = { ...LESSONS.find(({ id }) => id === 'newsvendor')!.session, seed: 'tour' };
  const { id } = await server.host('POST', '/sessions/rehearsal', { session });
  const host = await browser.openAsHost(`/host/sessions/${id}/debrief`);
  await see(host, 'Run it with a class');
  await look('class-debrief-fixed-prices', host, 'of 150 negotiations');
};

/** Between them they pass every page and state. Each wants a server with no sessions. */
export const TOURS = {
  'a railroad on a phone': railroad('phone', PHONE),
  'a railroad at a desk': railroad('desktop', DESKTOP),
  'a shipper': shipper,
  'setting up': setUp,
  'a lesson': lesson,
  'a rehearsal': rehearsal,
  'a crowd': crowd,
  'fixed prices': newsvendor,
  'an analyst on a phone': analyst('phone', PHONE),
  'an analyst at a desk': analyst('desktop', DESKTOP),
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
