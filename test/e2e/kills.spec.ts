import { createRandom } from '@raildeal/model';
import { closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany } from '../support/game.js';
import { useServer } from '../support/server.js';
import { auditSession } from '../support/stored.js';

const KILLS = Number(process.env.KILLS ?? 4);
const SEED = process.env.KILL_SEED ?? 'raildeal';
const SETUPS = [
  { rounds: 10, maxOffers: 4, partners: 'reshuffled', roles: 'alternating' },
  { rounds: 10, maxOffers: 4 },
];

const server = useServer();
afterEach(closeClients);

test(
  `${KILLS} kills while 100 players play lose no acknowledged move`,
  async () => {
    const random = createRandom(SEED);
    const totals = { kills: 0, games: 0, moves: 0 };

    while (totals.kills < KILLS) {
      const session = await createSession(server, SETUPS[totals.games % SETUPS.length]);
      const students = await joinMany(session, 100);
      await session.start();

      // A kill comes a seeded number of moves and milliseconds after the last, so it lands amid commits.
      let restarting;
      let movesToGo = 1 + Math.floor(random() * 600);
      const killSometimes = () => {
        if (restarting || totals.kills === KILLS || --movesToGo > 0) return;
        totals.kills += 1;
        restarting = new Promise((resolve) => setTimeout(resolve, random() * 20))
          .then(() => server.restart())
          .then(() => {
            movesToGo = 1 + Math.floor(random() * 600);
            restarting = undefined;
          });
      };
      const acknowledged = (
        await Promise.all(students.map((student) => autoplay(student, killSometimes)))
      ).flat();
      await restarting;

      expect(await auditSession(server, session.id, acknowledged)).toEqual({
        status: 'finished',
        moves: acknowledged.length,
      });
      expect(await session.results()).toHaveLength(500);
      totals.games += 1;
      totals.moves += acknowledged.length;
      closeClients();
    }
    process.stdout.write(
      `${totals.kills} kills, ${totals.games} games, ${totals.moves} acknowledged moves, none lost\n`,
    );
  },
  120_000 + KILLS * 20_000,
);
