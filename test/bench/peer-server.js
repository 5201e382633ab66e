// The peer: the same game on boardgame.io, with its in-memory store and Raildeal's own settlement.
import { createRequire } from 'node:module';
import {
  createRandom,
  drawDays,
  parseScenario,
  payoffs,
  settle,
  tabulate,
} from '../../dist/libs/model/src/index.js';

const { Server } = createRequire(`${process.argv[2]}/`)('boardgame.io/server');
const scenario = parseScenario('thai-diesel-both');
const market = tabulate(scenario);
const days = [];

const game = {
  name: 'raildeal',
  disableUndo: true,
  setup: (_, { rounds }) => ({ rounds, made: [0, 0], offer: null, result: null }),
  turn: { activePlayers: { all: 'playing' } },
  moves: {
    play: {
      // Both seats may say ready at once.
      ignoreStaleStateID: true,
      move({ G, playerID }, { type, fee, rate, bogies }) {
        const round = Math.floor(G.made[playerID] / 2);
        G.made[playerID] += 1;
        if (type === 'offer') G.offer = { fee, rate };
        if (type !== 'reserve') return;
        days[round] ??= drawDays(scenario.demand, scenario.days, createRandom('peer', round));
        G.result = {
          expected: payoffs(market, G.offer, bogies),
          realized: settle(market, G.offer, bogies, days[round]),
        };
      },
    },
  },
};

const server = Server({ games: [game], origins: [] });
// It hands `port` to `listen`, so an object keeps it on loopback.
const { appServer } = await server.run({ port: { port: 0, host: '127.0.0.1', backlog: 4096 } });
process.send(appServer.address().port);
