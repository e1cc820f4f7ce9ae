import { userInfo } from 'node:os';
import pg from 'pg';
import { startServer } from '../embedded/server.js';
import { toSieveError } from '../error.js';
import { createSieve } from '../sieve.js';
import { UsageError, type CommandLine, type FlagTable } from './flags.js';
import type { Terminal } from './terminal.js';

export const CONNECTION_FLAGS: FlagTable = {
  'database-url': { value: 'URL', help: 'the database; else DATABASE_URL or the PG* variables' },
};

/** `config` makes further connections like the client's. */
type Work = (client: pg.Client, config: pg.ClientConfig) => Promise<void>;

interface Connection {
  client: pg.Client;
  config: pg.ClientConfig;
}

async function connect(place: pg.ClientConfig): Promise<Connection> {
  // As psql does, where the environment has no USER.
  pg.defaults.user ??= userInfo().username;
  const config = { ...place, fallback_application_name: 'pg-sieve' };
  const client = new pg.Client(config);
  // A lost connection also fails the running statement, which is what gets reported.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return { client, config };
  } catch (cause) {
    await client.end();
    const reason = `Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${toSieveError(cause).message}.`;
    throw new Error(`${reason} Check --database-url, DATABASE_URL or the PG* variables.`, { cause });
  }
}

/** Follows psql where pg does not: connect_timeout, and sslmode=prefer, which pg takes for verify-full. */
async function connectAsPsql(url: string | undefined, env: Terminal['env']): Promise<Connection> {
  const [place, search] = url?.split(/\?(.*)/s) ?? [];
  const parameters = new URLSearchParams(search);
  const connectionTimeoutMillis = 1000 * Number(parameters.get('connect_timeout') ?? env.PGCONNECT_TIMEOUT) || 0;
  const isSslOptional =
    (parameters.get('sslmode') ?? env.PGSSLMODE) === 'prefer' &&
    [...parameters.keys()].every((key) => key === 'sslmode' || !key.startsWith('ssl'));
  if (!isSslOptional) return connect({ connectionString: url, connectionTimeoutMillis });

  parameters.delete('sslmode');
  const config = {
    connectionString: parameters.size > 0 ? `${place ?? ''}?${String(parameters)}` : place,
    connectionTimeoutMillis,
  };
  return connect({ ...config, ssl: { rejectUnauthorized: false } }).catch((error: unknown) => {
    if (!String(error).includes('does not support SSL')) throw error;
    return connect({ ...config, ssl: false });
  });
}

async function withClient({ client, config }: Connection, work: Work): Promise<void> {
  try {
    await work(client, config);
  } finally {
    await client.end();
  }
}

/** Connects to the user's database. */
export async function withDatabase(line: CommandLine, { env }: Terminal, work: Work): Promise<void> {
  // An empty --database-url, as from an unset shell variable, must not lead to another database.
  const url = line.text('database-url') ?? (env.DATABASE_URL || undefined);
  const badUrl = new UsageError(
    'The database URL must look like postgres://user:password@host:5432/database, with signs such as # in %-escapes.',
  );
  if (url !== undefined && !/^(postgres(ql)?:\/\/|socket:|\/)/.test(url)) throw badUrl;
  const connection = await connectAsPsql(url, env).catch((error: unknown) => {
    throw (error as NodeJS.ErrnoException).code === 'ERR_INVALID_URL' ? badUrl : error;
  });
  await withClient(connection, work);
}

/** Connects to a new server that has the package, and that is gone afterwards. */
export async function withThrowawayDatabase(work: Work): Promise<void> {
  const server = await startServer({ settings: { wal_level: 'minimal', max_wal_senders: '0', jit: 'off' } });
  try {
    // The user's PGSSLMODE is meant for another server.
    await withClient(await connect({ connectionString: server.url, ssl: false }), async (client, config) => {
      await createSieve(client).install();
      await work(client, config);
    });
  } finally {
    server.stop();
  }
}
