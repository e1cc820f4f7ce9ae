import { toSieveError } from '../error.js';
import { runOn, transactOn } from './session.js';
import type { Connection, Session, SieveClient } from './types.js';

interface PgPool extends SieveClient {
  connect(): Promise<SieveClient & NodeJS.EventEmitter & { release(broken: boolean): void }>;
}

export function isPgPool(client: SieveClient): client is PgPool {
  return 'totalCount' in client && 'connect' in client;
}

/** pg-native has no `connection`, and cannot take a COPY stream. */
function isPgClient(client: SieveClient): boolean {
  return 'escapeIdentifier' in client && 'connection' in client;
}

export function openPgSession(client: SieveClient): Session {
  const run = runOn(client);
  if (!isPgClient(client)) return { run };
  return {
    run,
    async copy(buildStatement, lines) {
      const { copyByPg } = await import('./pg-copy.js');
      await copyByPg(client, buildStatement('STDIN'), lines);
    },
  };
}

export function connectPgPool(pool: PgPool): Connection {
  const run = runOn(pool);
  return {
    read: run,
    write: run,
    async transact(work, keep) {
      const client = await pool.connect().catch((error: unknown) => {
        throw toSieveError(error);
      });
      // A borrowed client that loses its connection ends the process, unless somebody listens.
      let broken = false;
      const onError = (): void => {
        broken = true;
      };
      client.on('error', onError);
      try {
        return await transactOn(openPgSession(client), work, keep);
      } finally {
        client.off('error', onError).release(broken);
      }
    },
  };
}
