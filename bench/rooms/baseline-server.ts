import { DatabaseSync } from 'node:sqlite';
import { Database } from '@hocuspocus/extension-database';
import { Server } from '@hocuspocus/server';
import { WebSocketServer } from 'ws';

/* `relay` forwards bytes. `stock FILE` is Hocuspocus with its defaults and its database extension on SQLite. Both print their port. */

const [kind, file = ':memory:'] = process.argv.slice(2);

if (kind === 'relay') {
  const server: WebSocketServer = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () =>
    console.log(Object(server.address()).port),
  );
  server.on('connection', (socket) =>
    socket.on('message', (data) => {
      for (const other of server.clients) other.send(data);
    }),
  );
} else {
  const db = new DatabaseSync(file);
  db.exec('create table documents (name text primary key, data blob)');
  const [read, write] = [
    db.prepare('select data from documents where name = ?'),
    db.prepare('insert or replace into documents values (?, ?)'),
  ];
  const database = new Database({
    fetch: async ({ documentName }) => Object(read.get(documentName)).data ?? null,
    store: async ({ documentName, state }) => void write.run(documentName, state),
  });
  const server = new Server({ address: '127.0.0.1', port: 0, quiet: true, extensions: [database] });
  await server.listen();
  console.log(server.address.port);
}
