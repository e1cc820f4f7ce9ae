// A cancel request reaches a server that takes only TLS, as many hosted ones do.
import { once } from 'node:events';
import net from 'node:net';
import { TLSSocket } from 'node:tls';
import { afterAll, beforeAll } from 'vitest';
import { createPool } from '../../binding/clients.js';
import { testAborting } from '../../binding/failure-suites.js';
import { useDatabase } from '../../support/database.js';
import { run } from '../support/programs.js';

const SSL_REQUEST = 80877103;
const database = useDatabase();
let gateway: net.Server;

beforeAll(async () => {
  const flags = ['-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', '-', '-subj', '/CN=localhost'];
  const { stdout: pem } = await run('openssl', ['req', ...flags]);
  const { hostname, port } = new URL(database.url);
  gateway = net.createServer((socket) =>
    socket.once('data', (request: Buffer) => {
      if (request.readInt32BE(4) !== SSL_REQUEST) return socket.destroy();
      socket.write('S');
      const client = new TLSSocket(socket, { isServer: true, key: pem, cert: pem });
      const server = net.connect(Number(port || 5432), hostname);
      for (const side of [client, server]) side.on('error', () => {});
      client.pipe(server).pipe(client);
    }),
  );
  await once(gateway.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => void gateway.close());

testAborting(database, async (url, settings) => {
  const host = `127.0.0.1:${(gateway.address() as net.AddressInfo).port}`;
  const client = createPool(Object.assign(new URL(url), { host }).href, {
    ...settings,
    ssl: { rejectUnauthorized: false },
  });
  return { client, close: () => client.end() };
});
