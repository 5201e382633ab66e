import { execSync, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { request } from '../support/http.js';
import { scratchFolder } from '../support/server.js';
import { type Arena, connect, connectPairs, Seat } from './driver.js';
import { range } from './measure.js';
import { turnView } from './turns.js';

const PEER = 'boardgame.io@0.50.2';

async function launch(script: string, folder: string) {
  const child = fork(resolve('test/bench', script), [folder], {
    execArgv: [],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const [port] = await once(child, 'message');
  return { url: `http://127.0.0.1:${port}`, stop: () => (child.kill(), once(child, 'exit')) };
}

export async function floorArena(): Promise<Arena> {
  const folder = scratchFolder();
  const { url, stop } = await launch('floor-server.js', folder);
  return {
    seat: (tables, rounds) =>
      connectPairs(
        range(tables).map(() => randomUUID()),
        (game, seat) => new Seat(connect(url, { game, seat, rounds })),
      ),
    close: () => stop().then(() => rmSync(folder, { recursive: true })),
  };
}

/** Speaks boardgame.io's wire protocol directly, so that its heavier client does not count against it. */
class PeerSeat extends Seat {
  constructor(
    url: string,
    private readonly match: string,
    private readonly seat: number,
  ) {
    super(connect(`${url}/raildeal`));
    const see = ({ G, _stateID }: { G: { made: number[]; rounds: number }; _stateID: number }) =>
      this.see(turnView(G.made, G.rounds, seat, _stateID));
    this.socket.on('sync', (_, { state }) => see(state));
    this.socket.on('update', (_, state) => see(state));
    this.socket.emit('sync', match, String(seat), undefined, 2);
  }

  protected override async send(move: object) {
    const playerID = String(this.seat);
    this.socket.emit(
      'update',
      { type: 'MAKE_MOVE', payload: { type: 'play', args: [move], playerID } },
      this.view.version,
      this.match,
      playerID,
    );
  }
}

export async function peerArena(): Promise<Arena> {
  const folder = resolve('test/output/peer');
  if (!existsSync(`${folder}/node_modules/boardgame.io`)) {
    mkdirSync(folder, { recursive: true });
    execSync(`npm install --prefix . --loglevel=error ${PEER}`, { cwd: folder, stdio: 'ignore' });
  }
  const { url, stop } = await launch('peer-server.js', folder);
  return {
    async seat(tables, rounds) {
      const matches: string[] = [];
      while (matches.length < tables) {
        matches.push(
          (
            await request(`${url}/games/raildeal/create`, 'POST', undefined, {
              numPlayers: 2,
              setupData: { rounds },
            })
          ).body.matchID,
        );
      }
      return connectPairs(matches, (match, seat) => new PeerSeat(url, match, seat));
    },
    close: stop,
  };
}
