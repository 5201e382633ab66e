import { io } from 'socket.io-client';
import { LESSON_LIBRARY } from '../../libs/protocol/src/lessons.js';
import { PHONE, PROJECTOR } from '../support/browser.js';
import {
  bySeat,
  field,
  follow,
  join,
  offer,
  openProjector,
  press,
  ready,
  reserve,
  see,
  tick,
} from './steps.js';
import type { Tour } from './tours.js';

const PAPER_RATE = { min: 0.3169, max: 0.3169 };

export const lesson: Tour = async ({ server, browser, look }) => {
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
  await look('answer-unaided', shipper, 'All by rail');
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

export const crowd: Tour = async ({ server, browser, look }) => {
  const { id, code } = await server.host('POST', '/sessions', {
    ...LESSON_LIBRARY[0].session,
    practiceRound: false,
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
      const terms = { offer: { fee: 30 + (index % 20) }, reserve: { bogies: 8 + (index % 5) } }[
        moves[0] as string
      ];
      if (moves.length > 0) await server.call('POST', '/moves', token, { turn, type: moves[0], ...terms });
    }
    await look('console-crowd', host, 'reading the result');
  } finally {
    for (const socket of sockets) socket.close();
  }
};
