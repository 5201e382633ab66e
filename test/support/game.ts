import { createRandom, snapToGrid } from '@raildeal/model';
import type { Move, SessionInput, View } from '@raildeal/protocol';
import { Client } from './client.js';
import type { TestServer } from './server.js';

export const OFFER = { type: 'offer', fee: 1000, rate: 0.3169 } as const;
export const RESERVE = { type: 'reserve', bogies: 16 } as const;
export const READY = { type: 'ready' } as const;

export type Student = Client & { playerId: string; name: string };

export async function createSession(server: TestServer, setup: Partial<SessionInput> = {}) {
  const body = { scenario: 'thai-diesel', seating: 'pairs', ...(!setup.stages && { rounds: 2 }), ...setup };
  const { id, code } = await server.host('POST', '/sessions', body);
  const path = `/sessions/${id}`;
  return {
    id,
    code,
    path,
    async join(name: string, through = server): Promise<Student> {
      const { playerId, token } = await through.call('POST', '/join', undefined, { code, name });
      const client = new Client(through.url, { token });
      await client.until();
      return Object.assign(client, { playerId, name });
    },
    start: () => server.host('POST', `${path}/start`),
    command: (command: object) => server.host('POST', `${path}/commands`, command),
    results: async () => (await server.host('GET', `${path}/results`)).rounds,
  };
}

export type TestSession = Awaited<ReturnType<typeof createSession>>;

export async function joinMany(session: TestSession, count: number, through?: (index: number) => TestServer) {
  const students: Student[] = [];
  for (let index = 0; index < count; index += 1)
    students.push(await session.join(`Student ${index + 1}`, through?.(index)));
  return students;
}

/** A started session of two. */
export async function seatPair(server: TestServer, setup: Partial<SessionInput> = {}) {
  const session = await createSession(server, setup);
  const railroad = await session.join('Ann');
  const shipper = await session.join('Bo');
  await session.start();
  await Promise.all(
    [railroad, shipper].map((student) => student.until(({ status }) => status === 'playing')),
  );
  return { session, railroad, shipper };
}

/** A legal move that depends on the player and the turn alone. */
function chooseMove({ me, turn, moves, stage }: View): Move {
  const random = createRandom(me.name, turn);
  const type = moves[random() < 0.6 ? 0 : Math.floor(random() * moves.length)];
  if (type === 'reserve') return { turn, type, bogies: Math.floor(random() * 8) };
  if (type !== 'offer') return { turn, type };
  return {
    turn,
    type,
    fee: snapToGrid(stage.fee, random() * 3000),
    rate: snapToGrid(stage.rate, 0.25 + random() * 0.15),
  };
}

export interface Acknowledged extends Move {
  playerId: string;
}

/**
 * Plays to the end as a page would, sending a move again until it is answered, and gives the moves that were
 * acknowledged. `pace` is awaited before each move; if it gives false the player stops.
 */
export async function autoplay(student: Client, pace: (view: View) => unknown = () => true) {
  const acknowledged: Acknowledged[] = [];
  let answered = '';
  for (;;) {
    const view = await student.until(
      ({ status, moves, turn }) => status === 'finished' || (moves.length > 0 && turn !== answered),
    );
    if (view.status === 'finished' || (await pace(view)) === false) return acknowledged;
    const move = chooseMove(view);
    const ack = await sendUntilAnswered(student, move);
    if (ack.ok) acknowledged.push({ ...move, playerId: view.me.id });
    else if (!['stale', 'paused'].includes(ack.error.code)) throw new Error(ack.error.message);
    if (ack.ok || ack.error.code === 'stale') answered = move.turn;
  }
}

async function sendUntilAnswered(student: Client, move: Move) {
  for (;;) {
    // A dropped connection rejects; the next attempt is held by the client until it is back.
    const ack = await student.emit('move', move).catch(() => undefined);
    if (ack && (ack.ok || !ack.error.retryable)) return ack;
    if (ack) await new Promise((resolve) => setTimeout(resolve, 100));
  }
}
