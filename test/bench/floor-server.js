// The floor: for each move, one durable SQLite insert, an acknowledgement and a view to both seats. No more.
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { Sqlite } from '../../dist/apps/server/src/storage/sqlite.js';
import { turnView } from './turns.js';

const database = new Sqlite(`${process.argv[2]}/floor.sqlite`);
database.pragma('journal_mode = WAL');
database.pragma('synchronous = FULL');
database.exec('CREATE TABLE moves (id integer PRIMARY KEY, game text, move text)');
const insert = database.prepare('INSERT INTO moves (game, move) VALUES (?, ?)');
// This also keeps the connection from being collected while its statement is in use.
process.on('exit', () => database.close());
const tables = new Map();

function show({ sockets, made, rounds, version }, seat) {
  sockets[seat]?.emit('view', turnView(made, rounds, seat, version));
}

const http = createServer();
new Server(http).on('connection', (socket) => {
  const { game, seat, rounds } = socket.handshake.auth;
  const table = tables.get(game) ?? { sockets: [], made: [0, 0], rounds, version: 0 };
  tables.set(game, table);
  table.sockets[seat] = socket;
  show(table, seat);
  socket.on('move', (move, acknowledge) => {
    insert.run(game, JSON.stringify(move));
    table.made[seat] += 1;
    table.version += 1;
    show(table, 0);
    show(table, 1);
    acknowledge({ ok: true });
  });
});
http.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }, () => process.send(http.address().port));
