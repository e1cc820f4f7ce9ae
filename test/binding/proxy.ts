import { once } from 'node:events';
import net from 'node:net';
import { onTestFinished } from 'vitest';

const CANCEL_REQUEST = 80877102;

/** A network between a client and the test's server, which can lose statements and connections, and delay a cancel. */
export async function startProxy(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const [host, port] = [url.hostname, Number(url.port || 5432)];
  const sockets = new Set<net.Socket>();
  const proxy = {
    url: '',
    /** What a client sends is lost if it matches. */
    loses: undefined as RegExp | undefined,
    beforeCancel: async () => {},
    cutConnections: () => sockets.forEach((socket) => socket.destroy()),
    stop() {
      server.close();
      proxy.cutConnections();
    },
  };

  const server = net.createServer({ noDelay: true }, (client) => {
    const database = net.connect({ host, port, noDelay: true });
    for (const socket of [client, database]) sockets.add(socket.on('error', () => {}));
    database.pipe(client);
    database.on('close', () => client.end());
    client.on('close', () => database.destroy());
    client.on('data', async (bytes: Buffer) => {
      if (bytes.length === 16 && bytes.readInt32BE(4) === CANCEL_REQUEST) await proxy.beforeCancel();
      if (!proxy.loses?.test(bytes.toString('latin1'))) database.write(bytes);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(proxy.stop);
  url.host = `127.0.0.1:${(server.address() as net.AddressInfo).port}`;
  proxy.url = url.href;
  return proxy;
}
