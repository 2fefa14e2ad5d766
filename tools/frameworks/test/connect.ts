import { Duplex } from 'node:stream';
import pg from 'pg';

/** A node-postgres client whose socket is a stream into PGlite, so that no port is opened. */
export async function connect(database) {
  const socket = new Duplex({
    read() {},
    writev(chunks, done) {
      database.execProtocolRaw(Buffer.concat(chunks.map(({ chunk }) => chunk))).then((reply) => {
        this.push(Buffer.from(reply));
        done();
      }, done);
    },
  });
  const stream = () =>
    Object.assign(socket, { setNoDelay() {}, connect: () => process.nextTick(() => socket.emit('connect')) });
  const client = new pg.Client({ stream, user: 'postgres', database: 'postgres', password: '', ssl: false });
  await client.connect();
  return client;
}
