import { toSieveError } from '../../error.js';
import { runCancellable } from '../cancel.js';
import { runOn } from '../session.js';
import { sharePool } from '../sharing.js';
import type { Connection, Run, Session, SieveClient } from '../types.js';
import { cancelPgStatement, destroyPgClient, isPgClient, type PgClient } from './pg-client.js';

interface PgPool extends SieveClient {
  connect(): Promise<SieveClient & NodeJS.EventEmitter & { release(broken: boolean): void }>;
}

export function isPgPool(client: SieveClient): client is PgPool {
  return 'totalCount' in client && 'connect' in client;
}

function runOnPg(client: PgClient): Run {
  return async (sql, parameters = [], signal) => {
    const values = [...parameters];
    const start = (): Promise<string | null> => runOn(client)(sql, values);
    const cancel = (): Promise<void> => cancelPgStatement(client, values);
    try {
      return await (signal ? runCancellable(signal, start, (send) => send(cancel)) : start());
    } catch (error) {
      // After its query_timeout, pg leaves the statement running, with its locks and ahead of any ROLLBACK.
      if (toSieveError(error).sqlstate === undefined) await cancel();
      throw error;
    }
  };
}

/** For a pg Client, and for anything else that has only query(). */
export function openPgSession(client: SieveClient): Session {
  if (!isPgClient(client)) return { run: runOn(client), isAdapter: true };
  const copy: Session['copy'] = async (buildStatement, lines) => {
    const { copyByPg } = await import('./pg-copy.js');
    await copyByPg(client, buildStatement('STDIN'), lines);
  };
  return {
    run: runOnPg(client),
    copy: client.pipeline ? undefined : copy,
    destroy() {
      destroyPgClient(client);
    },
  };
}

export function connectPgPool(pool: PgPool): Connection {
  return sharePool(runOn(pool), async (work) => {
    const client = await pool.connect();
    let isBroken = false;
    const onBroken = (): void => {
      isBroken = true;
    };
    // A borrowed client that loses its connection ends the process, unless somebody listens.
    client.on('error', onBroken);
    try {
      return await work({ destroy: onBroken, ...openPgSession(client) });
    } finally {
      client.off('error', onBroken).release(isBroken);
    }
  });
}
