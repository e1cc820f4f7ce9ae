import { userInfo } from 'node:os';
import pg from 'pg';
import { startServer } from '../embedded/server.js';
import { toSieveError } from '../error.js';
import { createSieve } from '../sieve.js';
import { UsageError, type CommandLine } from './flags.js';
import type { Terminal } from './terminal.js';

type Work = (client: pg.Client) => Promise<void>;

async function withClient(connectionString: string | undefined, work: Work): Promise<void> {
  // As psql does, where the environment has no USER.
  pg.defaults.user ??= userInfo().username;
  const client = new pg.Client({ connectionString, fallback_application_name: 'pg-sieve' });
  // A lost connection also fails the running statement, which is what gets reported.
  client.on('error', () => undefined);
  try {
    await client.connect().catch((cause: unknown) => {
      const reason = `Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${toSieveError(cause).message}.`;
      throw new Error(`${reason} Check --database-url, DATABASE_URL or the PG* variables.`, { cause });
    });
    await work(client);
  } finally {
    await client.end();
  }
}

/** Connects to the user's database. */
export function withDatabase(line: CommandLine, { env }: Terminal, work: Work): Promise<void> {
  // An empty --database-url, as from an unset shell variable, must not lead to another database.
  const url = line.text('database-url') ?? (env.DATABASE_URL || undefined);
  if (url !== undefined && !/^(postgres(ql)?:\/\/|socket:|\/)/.test(url)) {
    throw new UsageError('The database URL must look like postgres://user:password@host:5432/database.');
  }
  return withClient(url, work);
}

/** Connects to a new server that has the package, and that is gone afterwards. */
export async function withThrowawayDatabase(work: Work): Promise<void> {
  const server = await startServer({ settings: { wal_level: 'minimal', max_wal_senders: '0', jit: 'off' } });
  try {
    // The user's PGSSLMODE is meant for another server.
    await withClient(`${server.url}?sslmode=disable`, async (client) => {
      await createSieve(client).install();
      await work(client);
    });
  } finally {
    server.stop();
  }
}
