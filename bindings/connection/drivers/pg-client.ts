// The parts of a pg Client that stop a statement or the connection.
import type { SieveClient } from '../types.js';

interface PgConnection {
  stream: { remotePort?: number; cork(): void; uncork(): void; destroy(): void };
  connect(port: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processId: number, secretKey: number): void;
  on(event: string, listener: () => void): void;
}

export interface PgClient extends SieveClient {
  host: string;
  port: number;
  ssl: unknown;
  sslNegotiation?: string;
  processID: number;
  secretKey: number;
  pipeline?: boolean;
  connection: PgConnection;
  /** Older versions of pg have `activeQuery`. */
  _activeQuery?: { values?: unknown } | null;
  activeQuery?: { values?: unknown } | null;
  _sentQueryQueue?: unknown[];
  end(): Promise<void>;
}

const CANCEL_TIMEOUT_MS = 5000;

/** pg-native has no `connection`, and can neither take a COPY stream nor be cancelled. */
export function isPgClient(client: SieveClient): client is PgClient {
  return 'escapeIdentifier' in client && 'connection' in client;
}

export function destroyPgClient(client: PgClient): void {
  // After end(), the client refuses statements, emits no error, and is not taken back by a pool.
  void client.end();
  client.connection.stream.destroy();
}

/** Resolves once the server has acted on the request, which it shows by closing the connection. */
function requestCancel(client: PgClient): Promise<void> {
  const { host, port, ssl, sslNegotiation } = client;
  const Connection = client.connection.constructor as new (settings: object) => PgConnection;
  const connection = new Connection({ ssl, sslNegotiation });
  let isSent = false;
  function send(): void {
    isSent = true;
    connection.cancel(client.processID, client.secretKey);
  }
  return new Promise((resolve) => {
    const timeout = setTimeout(() => {
      // The request might yet arrive, and hit a later statement.
      if (isSent) destroyPgClient(client);
      connection.stream.destroy();
    }, CANCEL_TIMEOUT_MS);
    connection.on('connect', () => {
      if (!ssl) send();
      else if (sslNegotiation !== 'direct') connection.requestSsl();
    });
    connection.on('sslconnect', send);
    connection.on('error', () => {
      connection.stream.destroy();
    });
    connection.on('end', () => {
      clearTimeout(timeout);
      resolve();
    });
    if (host.startsWith('/')) connection.connect(`${host}/.s.PGSQL.${port}`);
    else connection.connect(port, host);
  });
}

/** Cancels the statement that was sent with this very array of values, if the server has it and no other. */
export async function cancelPgStatement(client: PgClient, values: unknown[]): Promise<void> {
  const active = '_activeQuery' in client ? client._activeQuery : client.activeQuery;
  if (active?.values !== values || client._sentQueryQueue?.length) return;
  const { stream } = client.connection;
  // With a stream of the app's own, as from a cloud's connector, `host` and `port` are not the server's.
  if (stream.remotePort !== undefined && stream.remotePort !== client.port) return;
  // Holds back the app's next statement.
  stream.cork();
  try {
    await requestCancel(client);
  } finally {
    stream.uncork();
  }
}
